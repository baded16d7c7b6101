## The register

entry-not-sealed = Le fichier n’a pas de confirmation d’admission et n’est pas inscrit. Scellez-le d’abord.
entry-not-valid = Seul un acte valable est inscrit. { $cause }
entry-exists = Ce fichier figure déjà au répertoire sous { $name }.
entry-number-taken = La page de verbalisation porte le numéro { $number }, qui appartient déjà à un autre acte du répertoire. Inscrivez-le le cas échéant comme version ultérieure de cet acte.
entry-unknown = Le répertoire n’a pas d’acte « { $name } ». Indiquez le numéro et l’année, p. ex. 17/2026.
book-ambiguous = On ne sait pas de quel livre il s’agit. Insérez la carte ou nommez l’officier public (--signer) : { $known }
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
register-unready = L’année reste ouverte tant que des actes attendent leur inscription. { $cause }
register-behind = La base de données est plus ancienne que le reste du dossier de travail. Le prochain scellement ou la prochaine recherche la met à jour.
register-caught-up = Il manquait les dernières modifications à la base de données. Elles ont été reprises de register.trail.
register-recovered = { $count ->
        [one] Un acte manquait au répertoire et a été réinscrit d’après sa copie
       *[other] { $count } actes manquaient au répertoire et ont été réinscrits d’après leurs copies
    }, sans nom de fichier, titre ni parties. Les actes sans page de verbalisation de Petschaft peuvent avoir changé de numéro.
recovery-incomplete = Entrées du journal qui restent perdues : { $count }. Elles peuvent concerner des actes sans copie. Inscrivez-les (petschaft register add) et comparez les émoluments avec la facture.
copy-unentered = La copie { $path } ne figure pas au répertoire et n’a pas pu être inscrite. { $cause }
number-differs = L’acte { $name } porte sur sa page de verbalisation le numéro { $page }, qu’un autre acte a déjà.
register-not-empty = Le répertoire contient déjà des entrées. Importez dans un dossier de travail vide (--home).
export-damaged = { $path } manque ou ne correspond pas à sa somme de contrôle ; rien n’a été importé. Utilisez un export complet.
year-closed = L’année { $year } est clôturée et n’accepte plus d’actes. Inscrivez-le le cas échéant comme version ultérieure.
year-is-closed = Clôturée
year-not-over = L’année { $year } n’est pas terminée. Clôturez-la l’an prochain.
year-open = L’année { $year } a { $count } numéro(s) en suspens : { $deeds }. Terminez ces actes ou annulez les numéros (--void-open).
register-intact = Le répertoire est intact : journal, preuves et { $count ->
        [one] { $count } inscription
       *[other] { $count } inscriptions
    }.
year-deeds = Actes
year-versions = Versions ultérieures
year-numbers = Numéros
year-gaps = Lacunes
year-open-numbers = Numéros en suspens
year-void-numbers = Numéros annulés
year-free-numbers = Numéros libérés
year-books = Livre
year-fees = Émoluments
year-uncertain-fees = Autres émoluments possibles
year-uncertain = Demandes incertaines
year-lost-fees = Facturé sans acte
fee-unknown = Il n’y a pas d’émolument incertain « { $name } ». Prenez son identifiant dans la liste des émoluments (petschaft register fees).
fee-charged = Sur la facture
fee-not-charged = Pas sur la facture
receipt-title = Reçu
receipt-result = Résultat
receipt-footer = Établi par Petschaft { $version } le { $time }. C’est une note pour l’étude ; la facture d’UPReg fait foi.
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
column-host = UPReg
logged-enter = { $name } inscrit
logged-renew = Preuve renouvelée
logged-close = Année { $name } clôturée
logged-get = { $name } délivré
logged-evidence = Dossier de preuve de { $name } délivré
logged-export = Répertoire exporté
logged-import = Répertoire importé
logged-recover = Répertoire rétabli après une perte jusqu’à l’entrée { $name }
