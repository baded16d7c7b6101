## The register

entry-not-sealed = Le fichier n’a pas de confirmation d’admission et n’est pas inscrit. Scellez-le d’abord.
entry-not-valid = Seul un acte valable est inscrit. { $cause }
entry-exists = Ce fichier figure déjà au répertoire sous { $name }.
entry-unknown = Le répertoire n’a pas d’acte « { $name } ». Indiquez le numéro et l’année, p. ex. 17/2026.
entry-not-covered = Aucun horodatage d’archive ne couvre encore l’acte { $name }. Renouvelez d’abord la preuve (petschaft register renew).
reason-missing = Une version ultérieure exige un motif. Indiquez-le.
date-unreadable = « { $detail } » n’est pas une date. Écrivez 31.12.2026 ou 2026-12-31.
copy-missing = Le fichier de l’acte { $name } manque : { $path }. Restaurez-le d’une sauvegarde ou vérifiez register.folder.
copy-altered = Le fichier de l’acte { $name } ne correspond pas à son empreinte : { $path }. Restaurez-le d’une sauvegarde.
remedy-backup = Restaurez le dossier de travail d’une sauvegarde ou importez le dernier export dans un dossier vide.
register-damaged = La base du répertoire est endommagée ({ $detail }). { remedy-backup }
log-damaged = Le journal du répertoire a été modifié ou tronqué à l’entrée { $detail }. { remedy-backup }
index-damaged = L’index du répertoire ne correspond pas à l’entrée { $detail } du journal. Exportez le répertoire et importez-le dans un dossier vide.
evidence-damaged = La preuve { $detail } manque ou a été modifiée. { remedy-backup }
renewal-damaged = L’horodatage d’archive du { $time } ne correspond pas au répertoire. { remedy-backup }
renewal-lapsed = Le certificat d’un horodatage d’archive a expiré le { $date } avant son renouvellement. Renouvelez la preuve maintenant.
renewal-untrusted = L’horodatage ne peut servir de preuve et n’a pas été conservé. { $cause }
renewal-due = Le certificat du dernier horodatage d’archive expire le { $date }. Renouvelez la preuve avant, auprès d’un service dont le certificat dure plus longtemps.
renewal-uncovered = { $count ->
        [one] { $count } inscription n’est pas encore couverte
       *[other] { $count } inscriptions ne sont pas encore couvertes
    } par un horodatage d’archive.
renewal-current = Un horodatage d’archive couvre tous les actes. Le prochain renouvellement est dû le { $date }.
renewal-not-needed = Le répertoire est vide ; il n’y a rien à renouveler.
register-busy = Un lot est en cours. Réessayez ensuite.
register-postponed = Les actes sont en sûreté, mais pas encore au répertoire ; ils y seront inscrits la prochaine fois. { $cause }
register-not-empty = Le répertoire contient déjà des entrées. Importez dans un dossier de travail vide (--home).
export-damaged = { $path } manque ou ne correspond pas à sa somme de contrôle ; rien n’a été importé. Utilisez un export complet.
year-closed = L’année { $year } est clôturée et n’accepte plus d’actes. Inscrivez-le le cas échéant comme version ultérieure.
year-is-closed = Clôturée
year-not-over = L’année { $year } n’est pas terminée. Clôturez-la l’an prochain.
register-intact = Le répertoire est intact : journal, preuves et { $count ->
        [one] { $count } inscription
       *[other] { $count } inscriptions
    }.
year-deeds = Actes
year-versions = Versions ultérieures
year-numbers = Numéros
year-gaps = Lacunes
year-fees = Émoluments
year-uncertain-fees = Autres émoluments possibles
year-uncertain = Demandes incertaines
column-year = Année
column-number = Numéro
column-version = Version
column-sealed = Scellé le
column-file = Fichier
column-title = Titre
column-parties = Parties
column-signer = Officier public
column-canton = Canton
column-transaction = Transaction UPReg
column-fee = Émolument (CHF)
column-remark = Remarque
column-hash = SHA-256
logged-enter = { $name } inscrit
logged-renew = Preuve renouvelée
logged-close = Année { $name } clôturée
logged-get = { $name } délivré
logged-evidence = Dossier de preuve de { $name } délivré
logged-export = Répertoire exporté
logged-import = Répertoire importé
