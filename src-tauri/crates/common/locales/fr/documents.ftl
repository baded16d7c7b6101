## Documents that are unfit

file-too-large = Le fichier dépasse 1 Gio. Numérisez en plus basse résolution ou divisez-le.
pdf-empty = Le fichier est vide. { remedy-export }
not-pdf = { $kind ->
        [convertible] C’est une image, pas un fichier PDF. Laissez Petschaft la convertir (--convert).
       *[other] Ce n’est pas un fichier PDF. Enregistrez le document en PDF/A.
    }
office-document = { $kind ->
        [convertible] C’est un fichier Word ou bureautique, pas un PDF. Exportez-le en PDF depuis son programme, ou laissez Petschaft le convertir (--convert).
        [no-libreoffice] La conversion d’un document bureautique requiert LibreOffice, qui est introuvable. Ouvrez le document dans son programme et exportez-le en PDF (dans Word : Fichier, Enregistrer sous, PDF).
       *[other] C’est un fichier Word ou bureautique, pas un PDF. Ouvrez-le dans son programme et enregistrez-le en PDF/A.
    }
pdf-truncated = Le fichier est tronqué. Copiez-le ou téléchargez-le à nouveau.
pdf-broken-xref = La table des références du fichier est endommagée ({ $detail }). Petschaft peut utiliser une copie réparée (--repair).
pdf-broken-signed = La table des références est endommagée ({ $detail }) et une réparation détruirait les signatures. Demandez une copie intacte.
pdf-damaged = Le PDF est endommagé ({ $detail }). { remedy-export }
pdf-encrypted = { $kind ->
        [convertible] Le PDF est protégé par un mot de passe de propriétaire, mais autorise les modifications. Laissez Petschaft en faire une copie non protégée (--convert).
        [protected] Le PDF est protégé et son auteur a interdit les modifications ; aucune copie n’est donc faite. Demandez un original non protégé.
       *[other] Le PDF est chiffré ou protégé, même s’il s’ouvre sans mot de passe. Utilisez un original non protégé. S’il est déjà signé, cet original doit être signé à nouveau.
    }
pdf-portfolio = Le fichier est un porte-documents PDF (portfolio) : ses documents sont des pièces jointes derrière une page de garde, et une signature figurerait sur celle-ci. Enregistrez chaque document dans un fichier distinct.
pdf-dynamic-form = Le fichier est un formulaire XFA dynamique, que seuls les programmes d’Adobe affichent ; ses pages ne sont qu’un substitut. Ouvrez-le dans l’un d’eux, imprimez-le dans un fichier PDF et utilisez celui-ci.
pdf-certified = Le PDF est certifié contre toute modification et ne peut être signé. Demandez une version qui autorise les signatures.
pdf-locked = La signature « { $field } » a verrouillé le PDF. Demandez une version signée sans verrouillage.
pdf-limit = Le PDF dépasse une limite de Petschaft ({ $detail }). { remedy-export }
not-pdfa = Le fichier n’est pas au format d’archivage PDF/A. { remedy-pdfa }
pdfa-part = Le fichier est en PDF/A-{ $part } ; les actes doivent être en PDF/A-1 ou PDF/A-2. { remedy-pdfa }
pdfa-structure = { $kind ->
        [signature] La signature « { $name } » n’est pas faite comme l’exige PDF/A.
       *[other] Le fichier n’est pas structuré comme l’exige PDF/A.
    } { remedy-pdfa }
pdfa-trailer-id = Il manque au fichier l’identifiant qu’exige PDF/A. { remedy-pdfa }
pdfa-filter = Le fichier est compressé d’une manière qu’interdit PDF/A. { remedy-pdfa }
pdfa-metadata = Les métadonnées du fichier ne sont pas conformes à PDF/A. { remedy-pdfa }
pdfa-font = { on-page }{ $kind ->
        [glyph] La police « { $name } » est incomplète ou mal décrite, ce qu’interdit PDF/A.
       *[other] La police « { $name } » n’est pas incorporée, ou est illisible.
    } { remedy-pdfa }
pdfa-colour = { on-page }Des couleurs ne sont pas définies aussi précisément que l’exige PDF/A. { remedy-pdfa }
pdfa-transparency = { on-page }La transparence est utilisée d’une manière qu’interdit PDF/A. { remedy-pdfa }
pdfa-graphics = { on-page }Un élément est dessiné d’une manière qu’interdit PDF/A. { remedy-pdfa }
pdfa-action = { on-page }Le fichier contient une action ou un script interdit en PDF/A. { remedy-pdfa }
pdfa-attachment = { $kind ->
        [unnamed] Ce niveau PDF/A n’autorise pas la pièce jointe du fichier.
       *[other] Ce niveau PDF/A n’autorise pas la pièce jointe « { $name } ».
    } { $source ->
        [signed] { remedy-pdfa }
       *[other] Retirez-la ou scellez-la séparément.
    }
pdfa-annotation = { on-page }Une note, un lien ou un champ est masqué, non imprimable ou autrement contraire à PDF/A. { remedy-pdfa }
pdfa-form = L’aspect du formulaire dépend du lecteur, ce qu’interdit PDF/A. { remedy-pdfa }
pdfa-layers = Le fichier a des calques que ce niveau PDF/A n’autorise pas. { remedy-pdfa }
pdfa-verapdf = veraPDF rejette le fichier : { $detail }. { remedy-pdfa }
page-not-a4 = La page { $page } mesure { $detail } ; la page de verbalisation doit être en A4 portrait. Ajoutez-en une (--verbal).
verbal-not-blank = Le tiers central de la page { $page } n’est pas vide. { $allowed ->
        [yes] La confirmation le recouvrira.
       *[no] La confirmation le recouvrirait. Ajoutez une page de verbalisation (--verbal) ou autorisez le recouvrement (--cover).
    }
stamp-covers-ink = UPReg place la confirmation à un endroit de la page { $page } qui n’est pas vide. { $allowed ->
        [yes] Elle recouvre ce qui s’y trouve.
       *[no] Aucun émolument n’a été payé. Laissez cet endroit libre ou autorisez le recouvrement (--cover).
    }
place-unseen = La page { $page } n’a pas pu être entièrement dessinée, est très sale ou porte des traces pâles ; on ignore donc si la confirmation recouvre quelque chose. { $allowed ->
        [yes] Examinez la page.
       *[no] Ajoutez une page de verbalisation (--verbal), ou examinez la page et autorisez-le (--cover).
    }
text-character = La police n’a pas le caractère { $detail }. Modifiez le modèle, le nom ou le nom du fichier.
text-too-long = Le texte dépasse le tiers supérieur de la page de verbalisation de { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }. Raccourcissez le modèle ou descendez la signature.
verbal-on-signed = Le fichier contient des signatures. Avec une page de plus, elles restent intactes pour la version signée, mais les validateurs signaleront une modification ultérieure. Si vous le voulez, autorisez-le (--verbal-on-signed).
not-signed = La signature de l’officier public manque. Signez d’abord le fichier, ou laissez Petschaft le signer en le scellant.
notary-timestamp-missing = La signature de l’officier public n’a pas d’horodatage valable. Signez à nouveau avec un horodatage qualifié.
notary-timestamp-unfit = L’horodatage de la signature ne suffit pas pour un acte. Signez à nouveau. { $cause }
hash-not-allowed = L’UPReg n’accepte pas les signatures en { $detail }. Signez à nouveau en SHA-256.
later-validation-data = Des données de validation (DSS ou horodatage du document) suivent la signature, ce qu’interdit l’UPReg. Petschaft peut sceller une copie ramenée à la version signée (--drop-later-revisions).
sealed-but-invalid = Le fichier porte un cachet, mais n’est pas un acte valable. { $cause }
accessibility-lost = Le fichier est accessible (PDF/UA) et ne le sera plus entièrement : ce que Petschaft ajoute ne peut pas y être balisé. Sa validité n’en est pas affectée.
signature-no-room = La page { $page } n’a pas de place libre pour la signature visible ; celle-ci n’est donc pas affichée. Elle reste valable. Une page de verbal lui fait de la place (--verbal).
signature-may-be-hidden = Le formulaire du fichier demande que ses champs soient redessinés ; certains programmes n’afficheront donc pas la signature visible. Elle reste valable.
signature-field-open = Ces champs de signature restent vides : { $detail }. Si quelqu’un d’autre doit encore y signer, il doit le faire d’abord.
pdfa-signature-appearance = La signature invisible « { $name } » n’a pas l’apparence que PDF/A-1 exige formellement. Rien de visible n’est touché. Pour l’éviter, signez visiblement ou utilisez PDF/A-2.
