## Parts of other messages

on-page = { $page ->
        [0] { "" }
       *[other] Page { $page } :{ " " }
    }
remedy-pdfa = Exportez-le à nouveau en PDF/A (Word : Enregistrer sous, PDF, Options, « Compatible PDF/A ») ou faites-le convertir (--convert).
remedy-export = Enregistrez ou numérisez à nouveau le document.
remedy-later = Réessayez plus tard.
remedy-network = Vérifiez la connexion et le proxy, puis réessayez.
remedy-url = Vérifiez le réglage upreg.url ; le diagnostic (petschaft doctor) indique l’adresse qui répond.
remedy-report = Mettez Petschaft à jour ; si cela ne suffit pas, signalez ce message au projet.
remedy-rerun = Recommencez ; ce qui est signé est conservé.
remedy-sign-again = Faites signer à nouveau l’original.
remedy-authority = Adressez-vous à votre autorité cantonale de surveillance.
remedy-uncertain = L’émolument de CHF 2 a peut-être été facturé. Ne recommencez que si vous acceptez un second émolument (--retry-uncertain).
caa-facts = Émetteur constaté : « { $issuer } ». Enregistrements CAA de { $domain } : { $records }. Rien n’a été envoyé.

## Documents that are unfit

file-too-large = Le fichier dépasse 1 Gio. Numérisez en plus basse résolution ou divisez-le.
pdf-empty = Le fichier est vide. { remedy-export }
not-pdf = Ce n’est pas un fichier PDF. Enregistrez le document en PDF/A.
office-document = C’est un fichier Word ou bureautique, pas un PDF. Ouvrez-le dans son programme et enregistrez-le en PDF/A.
pdf-truncated = Le fichier est tronqué. Copiez-le ou téléchargez-le à nouveau.
pdf-broken-xref = La table des références du fichier est endommagée ({ $detail }). Petschaft peut utiliser une copie réparée (--repair).
pdf-broken-signed = La table des références est endommagée ({ $detail }) et une réparation détruirait les signatures. Demandez une copie intacte.
pdf-damaged = Le PDF est endommagé ({ $detail }). { remedy-export }
pdf-encrypted = Le PDF est chiffré ou protégé par mot de passe, même s’il s’ouvre sans. Enregistrez-le sans protection.
pdf-certified = Le PDF est certifié contre toute modification et ne peut être signé. Demandez une version qui autorise les signatures.
pdf-locked = La signature « { $field } » a verrouillé le PDF. Demandez une version signée sans verrouillage.
pdf-limit = Le PDF dépasse une limite de Petschaft ({ $detail }). { remedy-export }
not-pdfa = Le fichier n’est pas un PDF/A : les métadonnées XMP manquent ou ne l’indiquent pas. { remedy-pdfa }
pdfa-part = Le fichier est en PDF/A-{ $detail } ; les actes doivent être en PDF/A-1 ou PDF/A-2. Exportez-le ainsi ou faites-le convertir (--convert).
pdfa-structure = La structure du fichier n’est pas celle d’un PDF/A ({ $detail }). { remedy-pdfa }
pdfa-trailer-id = Il manque au fichier l’identifiant (ID du trailer) exigé par PDF/A. { remedy-pdfa }
pdfa-filter = PDF/A n’autorise pas la compression { $detail }. { remedy-pdfa }
pdfa-metadata = Les métadonnées sont illisibles ou contradictoires ({ $detail }). { remedy-pdfa }
pdfa-font = { on-page }La police « { $detail } » n’est pas incorporée. { remedy-pdfa }
pdfa-colour = { on-page }L’espace colorimétrique { $detail } est utilisé sans profil de sortie adapté. { remedy-pdfa }
pdfa-transparency = { on-page }La transparence est utilisée d’une manière interdite à ce niveau PDF/A ({ $detail }). { remedy-pdfa }
pdfa-graphics = { on-page }Un graphique utilise « { $detail } », interdit en PDF/A. { remedy-pdfa }
pdfa-action = { on-page }Le fichier contient une action ou un script interdit en PDF/A ({ $detail }). { remedy-pdfa }
pdfa-attachment = Ce niveau PDF/A n’autorise pas la pièce jointe « { $detail } ». Retirez-la ou scellez-la séparément.
pdfa-annotation = { on-page }Une annotation ({ $detail }) est masquée, non imprimable ou interdite en PDF/A. { remedy-pdfa }
pdfa-form = L’aspect du formulaire dépend du lecteur ({ $detail }), ce qu’interdit PDF/A. { remedy-pdfa }
pdfa-layers = PDF/A-1 n’autorise pas les calques. { remedy-pdfa }
pdfa-verapdf = veraPDF rejette le fichier : { $detail }. { remedy-pdfa }
page-not-a4 = La page { $page } mesure { $detail } ; la page de verbalisation doit être en A4 portrait. Ajoutez-en une (--verbal).
text-character = La police n’a pas le caractère { $detail }. Modifiez le modèle, le nom ou le nom du fichier.
text-too-long = Le texte dépasse le tiers supérieur de la page de verbalisation de { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }. Raccourcissez le modèle ou descendez la signature.
verbal-on-signed = Le fichier contient des signatures. Avec une page de plus, elles restent intactes pour la version signée, mais les validateurs signaleront une modification ultérieure. Si vous le voulez, autorisez-le (--verbal-on-signed).
convert-signed = Le fichier n’est pas un PDF/A et sa conversion détruirait ses signatures. Convertissez l’original et faites-le signer à nouveau.
convert-failed = Ghostscript n’a pas pu convertir le fichier ({ $detail }). Exportez-le en PDF/A depuis sa source.
not-signed = La signature de l’officier public manque. Signez d’abord le fichier ou scellez-le avec la carte.
notary-timestamp-missing = La signature de l’officier public n’a pas d’horodatage valable. Signez à nouveau avec un horodatage qualifié.
hash-not-allowed = L’UPReg n’accepte pas les signatures en { $detail }. Signez à nouveau en SHA-256.
later-validation-data = Des données de validation (DSS ou horodatage du document) suivent la signature, ce qu’interdit l’UPReg. Petschaft peut sceller une copie ramenée à la version signée (--drop-later-revisions).
sealed-but-invalid = Le fichier porte un cachet, mais n’est pas un acte valable. { $cause }

## Findings of verification

no-signature = Le fichier ne contient aucune signature.
signature-altered = Le contenu signé a été modifié après la signature. Demandez le fichier d’origine.
signature-broken = La signature est endommagée ou falsifiée ({ $detail }). { remedy-sign-again }
signature-coverage = La signature ne couvre pas une version entière du fichier. { remedy-sign-again }
signature-unsupported = Petschaft ne peut pas vérifier ce type de signature ({ $detail }). Utilisez le validateur de la Confédération.
signature-no-certificate = Le certificat du signataire manque dans le fichier. { remedy-sign-again }
timestamp-broken = L’horodatage de la signature n’est pas valable ({ $detail }). { remedy-sign-again }
certificate-expired = Le certificat de « { $name } » a expiré le { $time }. Une signature exige un certificat valable.
certificate-not-yet-valid = Le certificat de « { $name } » n’est valable que dès le { $time }. Vérifiez l’horloge ou signez plus tard.
certificate-revoked = Le certificat de « { $name } » a été révoqué le { $time }. Une signature exige un certificat valable.
certificate-usage = Le certificat de « { $name } » n’est pas destiné aux signatures. Utilisez le certificat de signature.
chain-constraint = « { $name } » n’avait pas le droit d’émettre un certificat de cette chaîne. Ne vous fiez pas à la signature.
changed-after-signature = Le document a été modifié après sa signature. Utilisez la version signée ou faites-le signer à nouveau.
changed-before-seal = Quelque chose a été modifié ou ajouté entre la signature de l’officier public et le cachet. Demandez une nouvelle expédition.
changed-after-seal = Le fichier a été modifié après l’apposition du cachet. Demandez le fichier d’origine.
seal-name = Le cachet provient de « { $name } » et non de l’UPReg. Ne vous y fiez pas.
seal-serial = Le cachet ne désigne pas le certificat avec lequel l’officier public a signé. Ne vous y fiez pas.
valid-deed = Cet acte est valable ; il est signé par { $name }.
valid-signatures = { $count ->
        [one] La signature est valable
       *[other] Les { $count } signatures sont valables
    }, mais le fichier n’a pas de confirmation d’admission.
summary-invalid = Non valable. { $cause }
summary-indeterminate = Impossible de conclure ici. { $cause }
no-timestamp = La signature n’a pas d’horodatage ; elle est évaluée à la date du jour.
not-qualified = Le certificat de l’officier public n’est pas attesté comme qualifié.
weak-algorithm = La signature repose sur { $detail }, aujourd’hui trop faible pour exclure une falsification.
certificate-untrusted = Le certificat de « { $name } » remonte à « { $issuer } », que cet ordinateur ne reconnaît pas. Utilisez la liste de confiance suisse ou complétez trust.roots.
certificate-revoked-later = Le certificat de « { $name } » a été révoqué le { $time }, après la signature.
chain-unknown-extension = Le certificat de « { $name } » comporte une restriction que Petschaft ne peut évaluer. Utilisez le validateur de la Confédération.
revocation-not-offered = L’émetteur ne publie pas d’état de révocation pour « { $name } ».
revocation-unreachable = Impossible de savoir si le certificat de « { $name } » a été révoqué. { remedy-later }
revocation-offline = Hors ligne, on ignore si le certificat de « { $name } » a été révoqué. Vérifiez à nouveau en ligne.
annotated-after-signature = Des annotations ou des champs ont été modifiés après une signature. Comparez avec la version signée.
possible-cantonal-seal = « { $name } » a signé après le cachet. Il peut s’agir d’un cachet cantonal ; dans ce cas, ajoutez son certificat à trust.cantonal_seals.
trusted-list-unconfirmed = La liste de confiance suisse n’est utilisée qu’une fois son signataire confirmé (Réglages ou petschaft trust).
trusted-list-stale = Aucune copie à jour de la liste de confiance suisse n’est enregistrée. Vérifiez en ligne pour l’obtenir.
trusted-list-unavailable = La liste de confiance suisse n’a pas pu être téléchargée ({ $detail }). { remedy-network }
trusted-list-invalid = La signature de la liste de confiance téléchargée est invalide ; elle n’est pas utilisée ({ $detail }). { remedy-later }
rule-signature = La signature de l’officier public est valable
rule-seal = Le cachet est celui de l’UPReg et il est valable
rule-serial = Le cachet désigne le certificat de l’officier public
rule-between = Aucune modification entre la signature et le cachet
rule-after = Seuls des cachets cantonaux suivent le cachet
verdict-valid = valable
verdict-indeterminate = indéterminé
verdict-invalid = non valable
kind-signature = Signature
kind-seal = Cachet de l’UPReg
kind-cantonal-seal = Cachet cantonal
kind-timestamp = Horodatage du document
confirmed-function = Fonction « { $function } » dans le canton { $canton } (domaine { $domain }), organisation { $organisation }
confirmed-transaction = Transaction UPReg { $id }
detail-intact = Intacte
detail-covers = Couvre
detail-later = Modifications ultérieures
detail-time = Horodatage
detail-chain = Chaîne
detail-trusted = Digne de confiance
detail-revocation = Révocation
detail-qualified = Qualifiée
detail-algorithm = Procédé
covers-revision = toute la version { $number }
covers-part = une partie seulement
status-not-offered = non publiée
status-not-revoked = non révoqué lors de la signature
status-revoked = révoqué
change-signature = signature
change-timestamp = horodatage
change-validation-data = données de validation
change-metadata = métadonnées
change-form = champs de formulaire
change-annotation = annotations
change-content = contenu
report-title = Rapport de vérification
report-rules = Conditions de l’art. 17 OAAE-DFJP
report-confirmation = Confirmation d’admission
report-footer = Vérifié le { $time } avec Petschaft { $version }. Ceci n’est pas un rapport du validateur de la Confédération.

## Files and batches

file-missing = { $path } n’existe pas. Vérifiez le chemin.
file-unreadable = { $path } est illisible ({ $detail }). Vérifiez les droits et fermez les programmes qui l’utilisent.
not-writable = Impossible d’écrire { $path } ({ $detail }). Choisissez un autre dossier (--out) ou vérifiez les droits.
disk-full = La place manque pour { $path } ({ $detail }). Libérez de l’espace. { remedy-rerun }
output-exists = { $path } existe déjà et n’est jamais écrasé. Déplacez-le ou choisissez un autre dossier.
output-collision = Le résultat aurait le même nom que celui de { $path }. Renommez l’un des deux ou indiquez leur dossier commun.
input-changed = Le fichier a changé après son contrôle et n’a pas été signé. Examinez-le et recommencez.
earlier-output-missing = Ce fichier a déjà été scellé, mais { $path } a disparu. Reprenez l’acte du répertoire ou scellez-le contre un nouvel émolument (--again).
twin-unfinished = Un autre fichier du lot a le même contenu et n’a pas abouti. Traitez d’abord celui-là.
ghostscript-missing = La conversion en PDF/A requiert Ghostscript. Installez-le depuis ghostscript.com ou votre gestionnaire de paquets, ou réglez documents.ghostscript.
verapdf-failed = veraPDF ({ $path }) n’a pas rendu de résultat : { $detail }. Vérifiez le réglage documents.verapdf.
signature-too-large = La signature dépasse la place prévue ({ $detail }). { remedy-report }
internal = Une erreur interne s’est produite. { remedy-report }
answer-lost = Le cachet a été demandé, mais la réponse n’est pas arrivée. { remedy-uncertain } Cause : { $cause }
answer-unusable = La réponse de l’UPReg ne donne pas un acte valable ; aucun fichier n’a été écrit. { remedy-uncertain } Cause : { $cause }
uncertain-before = Le cachet a été demandé le { $time }, mais aucune réponse n’a été conservée. { remedy-uncertain }
too-many-uncertain = Plusieurs demandes de cachet de suite ont échoué ; le lot s’est arrêté pour éviter d’autres émoluments. { $cause }
done-before = C’est déjà fait ; rien n’a été signé ni payé à nouveau.
already-sealed = Le fichier est déjà scellé ; il n’y a rien à faire.
own-output = C’est le résultat antérieur du fichier voisin. Choisissez-le seul pour le traiter.
cancelled = Annulé. Ce qui est signé est conservé ; recommencez pour continuer.
declined = Non confirmé ; rien n’a été signé ni payé. Un script confirme avec --yes.
database-error = La base de données du dossier de travail est inutilisable ({ $detail }). Vérifiez le disque et les droits ou restaurez une sauvegarde. Ne la supprimez pas : elle consigne ce qui a été payé.
database-newer = La base de données provient d’une version plus récente. Mettez Petschaft à jour.
no-inputs = Aucun fichier PDF ne s’y trouve. Vérifiez le dossier.
cannot-open = L’ouverture a échoué ({ $detail }). Ouvrez-le vous-même.
waiting-for-batch = Un autre lot est en cours. Petschaft attend qu’il se termine.
several-signers = Les actes proviennent de { $count } signataires. Chacun a sa propre session.
pdfa-tagging = Le fichier annonce le niveau PDF/A a, mais son balisage est incomplet ({ $detail }). Il satisfait au niveau b, ce qui suffit.
pdfa-unicode = { on-page }La police « { $detail } » n’a pas la table Unicode qu’exige le niveau annoncé. Le niveau b suffit.
pdfa-verapdf-level = Selon veraPDF, le fichier satisfait au niveau b, ce qui suffit, mais pas au niveau annoncé : { $detail }.
verbal-not-blank = Le tiers central de la page { $page } n’est pas vide ; la confirmation le recouvrira. Ajoutez au besoin une page de verbalisation (--verbal).
verbal-sample = La formule est l’exemple de Petschaft. Vérifiez-la selon votre droit cantonal et adaptez le modèle.
verbal-no-place = Aucun lieu n’est défini ; la formule indique le canton. Réglez notary.place.
verbal-after-signatures = Une page est ajoutée après les signatures du fichier. Les validateurs la signaleront comme modification ultérieure.
repaired = Une copie réparée est utilisée. L’original reste inchangé.
converted = Une copie en PDF/A-2b est utilisée. L’original reste inchangé.
convert-differs = Ces pages de la copie diffèrent de l’original ou n’ont pu être comparées : { $detail }. Examinez-les avant de signer.
convert-dropped-attachments = Il manque à la copie { $count ->
        [one] { $count } pièce jointe
       *[other] { $count } pièces jointes
    } de l’original.
revisions-dropped = Les données de validation qui suivent la signature sont omises de la copie scellée.
signing-sealed = Le fichier est un acte scellé. Avec une signature de plus, la copie ne sera plus reconnue comme tel.
changed-since-shown = Le fichier a changé depuis son affichage et a été recontrôlé. Examinez-le avant de signer.
sealed-before = Ce contenu a déjà été scellé. Cet acte a été réécrit sans nouvel émolument.
same-content = Son contenu est celui de { $path } ; le résultat a été copié sans émolument.
sandbox-failed = L’environnement d’exercice n’a pas démarré ({ $detail }). Choisissez un dossier vide.

## Cards

card-no-module = Aucun logiciel de carte n’a été trouvé. Installez celui de votre fournisseur ou réglez card.module.
card-module = Le module { $path } ne peut être chargé ({ $detail }). Vérifiez card.module ou réinstallez le logiciel 64 bits de la carte.
card-absent = Aucune carte n’est insérée. Insérez votre carte de signature.
card-named-absent = La carte « { $name } » n’est pas insérée. Insérez-la ou modifiez card.token.
card-no-certificate = La carte ne contient pas de certificat de signature adéquat. Vérifiez la carte et le réglage card.certificate.
card-ambiguous = Plusieurs certificats sont possibles : { $detail }. Choisissez-en un dans les réglages (card.token, card.certificate).
card-no-key = La carte n’a pas de clé privée pour ce certificat. Choisissez-en un autre ou contactez le fournisseur.
card-unsupported = La carte ne peut pas produire la signature requise ({ $detail }). Mettez son logiciel à jour ou contactez le fournisseur.
card-removed = La carte a été retirée. Insérez-la. { remedy-rerun }
card-login = La carte a refusé la connexion sans motif ({ $detail }). Un essai a peut-être été utilisé ; vérifiez le PIN et les essais restants avant de recommencer.
card-error = La carte signale une erreur ({ $detail }). Réinsérez-la. { remedy-rerun }
card-wrong-signature = La signature de la carte ne correspond pas à son certificat et a été écartée. Contactez le fournisseur.
claim-needs-rsa = Cette carte signe en { $detail }, mais la demande à l’UPReg exige RSA simple. Connectez-vous avec une clé FIDO (upreg.auth = webauthn).
chain-incomplete = Le certificat de l’émetteur « { $issuer } » est introuvable ; la chaîne est incomplète. Obtenez-le du fournisseur et ajoutez-le à trust.roots.
pin-missing = Aucun PIN n’a été saisi ; rien n’a été signé. Un script le transmet avec --pin-stdin.
pin-wrong = Le PIN est erroné. Un essai a été utilisé ; la carte se bloque après quelques-uns. Vérifiez-le avant de réessayer.
pin-locked = Le PIN est bloqué. Débloquez-le avec le PUK dans le logiciel de la carte.
pin-expired = Le PIN doit d’abord être changé. Faites-le dans le logiciel de la carte.
pin-too-short = Ce PIN est trop court pour la carte. Aucun essai n’a été utilisé ; saisissez-le à nouveau.
signature-pin-missing = La clé exige le PIN de signature, qui manque. Avec --pin-stdin, c’est la deuxième ligne.
signature-pin-wrong = Le PIN de signature est erroné ; il peut différer du PIN de la carte. Un essai a été utilisé. Vérifiez-le avant de réessayer.
card-expiring = Le certificat de la carte expire le { $date }. Commandez-en un nouveau et déposez-le à nouveau dans l’UPReg.
card-expired = Le certificat de la carte a expiré le { $date }. Commandez-en un nouveau et déposez-le à nouveau dans l’UPReg.
card-waiting = La carte a été retirée. Réinsérez-la dans les { $count } secondes pour continuer.
pin-final-try = C’est le dernier essai : un PIN erroné bloque la carte.
pin-count-low = Un PIN erroné a déjà été saisi ; il reste peu d’essais.
use-pin-pad = Saisissez le PIN sur le lecteur de carte.
pin-card = PIN de la carte
pin-signature = PIN de signature
certificate-facts = émis par { $issuer }, numéro de série { $serial }, valable jusqu’au { $date }

## The network and timestamps

network-settings = Les réglages réseau sont inutilisables ({ $detail }). Vérifiez la section [network].
network-dns = Le DNS ne trouve pas { $host } ({ $detail }). Vérifiez la connexion et le réglage network.dns.
network-connect = { $host } est injoignable ({ $detail }). { remedy-network }
network-private = { $host } est sur un réseau privé et n’est pas consulté pour un certificat inconnu. Ajoutez l’émetteur à trust.roots.
network-timeout = { $host } n’a pas répondu à temps. { remedy-network }
network-interrupted = La connexion à { $host } s’est interrompue ({ $detail }). { remedy-network }
network-too-large = La réponse de { $host } est anormalement volumineuse. { remedy-network }
network-redirect = { $host } redirige vers { $detail }, que Petschaft ne suit pas. Vérifiez l’adresse dans les réglages.
tls-certificate = Le certificat TLS de { $host } est inacceptable ({ $detail }). Rien n’a été envoyé. Vérifiez l’horloge et demandez à votre informatique si un proxy intercepte la connexion.
tls-common-name = Le nom (CN) du certificat TLS est « { $name } » et non { $host }. Rien n’a été envoyé. { remedy-url }
caa-lookup = La requête CAA a échoué ({ $detail }). { caa-facts } Demandez à votre informatique un serveur DNS qui répond aux requêtes CAA (network.dns).
caa-no-record = Aucun enregistrement CAA n’indique qui peut émettre le certificat de l’UPReg. { caa-facts } Vérifiez upreg.caa_domain ou essayez un autre serveur DNS (network.dns).
caa-critical-tag = Un enregistrement CAA a une balise critique inconnue de Petschaft. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft ignore le nom CAA de l’émetteur du certificat du serveur. { caa-facts } S’il est authentique, complétez upreg.caa_issuers ; si c’est votre proxy, exemptez l’UPReg de l’inspection.
caa-not-listed = Les enregistrements CAA n’autorisent pas l’émetteur du certificat du serveur ; la connexion est peut-être interceptée. { caa-facts } Informez votre informatique et l’Office fédéral de la justice.
timestamp-unreachable = Aucun horodatage n’a pu être obtenu ; les signatures de la carte sont conservées. { $cause }
timestamp-refused = Le service d’horodatage { $host } a refusé ({ $detail }) ; il limite peut-être les requêtes. Attendez, réglez timestamp.per_minute ou ajoutez un second service.
timestamp-login = Le service d’horodatage { $host } exige un compte valable ({ $detail }). Vérifiez timestamp.user et son mot de passe.
timestamp-invalid = La réponse de { $host } n’est pas un horodatage valable ({ $detail }). Vérifiez timestamp.url ou utilisez un autre service.

## UPReg

upreg-not-found = L’UPReg ne connaît pas cette adresse ({ $detail }). { remedy-url }
upreg-method = L’UPReg n’accepte pas ce type de requête ({ $detail }). { remedy-report }
upreg-media-type = L’UPReg n’accepte pas le format de la requête ({ $detail }). { remedy-report }
upreg-parameter = L’UPReg conteste une valeur ({ $detail }). Vérifiez le canton, le domaine et le service d’horodatage.
upreg-hash-mismatch = Selon l’UPReg, la signature ne correspond pas au document ({ $detail }). { remedy-sign-again }
upreg-signature-unreadable = L’UPReg ne peut pas lire la signature ({ $detail }). Signez à nouveau l’original, au besoin avec un autre programme.
upreg-revision = L’UPReg conteste le numéro de révision ({ $detail }). Essayez l’autre valeur de upreg.revision.
upreg-wrong-state = L’UPReg attendait une autre étape ; la connexion n’était peut-être pas terminée ({ $detail }). { remedy-rerun }
upreg-provider = L’UPReg ne connaît pas le fournisseur ({ $detail }). Corrigez ou supprimez upreg.provider_id.
upreg-too-many = Trop de transactions sont ouvertes depuis votre étude ({ $detail }). Attendez dix minutes. { remedy-rerun }
upreg-session-expired = La session à l’UPReg expire sans cesse ({ $detail }). { remedy-rerun }
upreg-login-expired = La connexion à l’UPReg a expiré ({ $detail }). { remedy-rerun }
upreg-certificate-shared = Dans l’UPReg, ce certificat est aussi attribué à une autre personne ({ $detail }). { remedy-authority }
upreg-certificate-unknown = L’UPReg ne connaît personne avec ce certificat ({ $detail }). Déposez-le dans l’UPReg ; un certificat renouvelé doit l’être à nouveau.
upreg-no-function = L’UPReg n’a pas de fonction active pour ce certificat ({ $detail }). Vérifiez le canton et le domaine. { remedy-authority }
upreg-signed-too-early = La signature est antérieure à l’application de l’ordonnance à ce registre ({ $detail }). { remedy-sign-again }
upreg-wrong-person = L’acte n’a pas été signé par la personne connectée ({ $detail }). Connectez-vous en tant que signataire.
upreg-internal = L’UPReg rencontre une erreur interne ({ $detail }). { remedy-later }
upreg-answer = La réponse n’est pas celle attendue de l’UPReg ({ $detail }). { remedy-network }
reason-image-mismatch = La confirmation de l’UPReg ne correspond pas à son image. Aucun émolument n’a été payé. { remedy-later }
reason-serial-mismatch = La confirmation de l’UPReg désigne un autre certificat que celui du signataire. Aucun émolument n’a été payé. { remedy-later }
stamp-unusable = L’image de l’UPReg ne peut être placée ({ $detail }). Aucun émolument n’a été payé. { remedy-report }
seal-name-unexpected = Le serveur scellerait au nom de « { $name } », qui n’est pas celui de l’UPReg. Aucun émolument n’a été payé. Vérifiez upreg.url et trust.seal_name.
http-bad-request = Le serveur juge la requête erronée ({ $detail }). { remedy-report }
http-forbidden = L’accès à l’UPReg est interdit ({ $detail }). Demandez à votre informatique si un pare-feu le bloque.
http-not-found = Rien ne répond à l’adresse de l’UPReg ({ $detail }). { remedy-url }
http-method = Le serveur n’accepte pas ce type de requête ({ $detail }). { remedy-url }
http-timeout = Selon le serveur, la session est terminée ({ $detail }). { remedy-rerun }
http-conflict = Le serveur signale un conflit dans le registre ({ $detail }). { remedy-authority }
http-media-type = Le serveur n’accepte pas le format de la requête ({ $detail }). { remedy-url }
http-too-many = Le serveur reçoit trop de requêtes ({ $detail }). { remedy-later }
http-server-error = Le serveur rencontre une erreur ({ $detail }). { remedy-later }
http-unavailable = L’UPReg est momentanément indisponible ({ $detail }). { remedy-later }
http-unexpected = La réponse ne vient pas de l’UPReg, peut-être d’un proxy ({ $detail }). { remedy-network }
smaller-sessions = L’UPReg demande moins de transactions. Après une pause, le lot continue par { $count }.
list-stored = La liste des cantons enregistrée est affichée. { $cause }

## The login in the browser

login-listener = Petschaft ne peut pas attendre le retour du navigateur ({ $detail }). Autorisez-le dans le pare-feu pour cet ordinateur.
login-cancelled = La connexion a été annulée dans le navigateur. { remedy-rerun }
login-failed = La connexion a échoué ; la page de l’UPReg en donne la raison (« { $detail } »). { remedy-rerun }
login-timeout = Le délai de connexion est écoulé. { remedy-rerun }
login-not-seen = L’UPReg n’a pas encore reçu la connexion. Terminez-la dans le navigateur.
browser-login = Connectez-vous à l’UPReg dans le navigateur en tant que { $name }, pour { $count ->
        [one] { $count } acte
       *[other] { $count } actes
    }.
browser-warning = Après la connexion, le navigateur peut avertir que le certificat de « localhost » n’est pas fiable. Il s’agit de Petschaft sur cet ordinateur. Passez outre à ce seul avertissement, ou revenez ici et continuez.
page-start = Vers l’UPReg
page-start-text = Petschaft vous conduit à la connexion de l’UPReg. Si rien ne se passe, utilisez le bouton.
page-button = Aller à la connexion
page-authenticated = Connexion réussie
page-authenticated-text = Petschaft scelle vos actes. Vous pouvez fermer cet onglet.
page-cancelled = Connexion annulée
page-cancelled-text = Plus rien n’est scellé ; ce qui est signé est conservé. Vous pouvez fermer cet onglet.
page-failed = La connexion a échoué
page-failed-text = Ce qui est signé est conservé. Recommencez dans Petschaft.

## Settings

home-unknown = Aucun dossier de travail n’a été trouvé. Indiquez-en un avec --home.
settings-syntax = { $path }, ligne { $line }, n’est pas du TOML valable ({ $detail }). Mettez le texte entre guillemets droits, comme canton = "BE".
setting-type = Le réglage { $key } a une valeur du mauvais type ({ $detail }). Corrigez-la.
setting-invalid = La valeur de { $key } n’est pas admise. Valeurs possibles : { $allowed }
setting-missing = Le réglage { $key } manque. Saisissez-le dans les réglages ou avec : petschaft config set { $key } …
no-such-setting = Le réglage { $key } n’existe pas. Pensiez-vous à { $nearest } ?
setting-unknown = Le réglage inconnu { $key } est ignoré. Pensiez-vous à { $nearest } ?
profile-unknown = Le profil « { $name } » n’existe pas. Profils existants : { $known }
certificate-file = { $path } manque ou ne contient pas de certificat. Corrigez le chemin dans les réglages ; PEM et DER conviennent.
text-encoding = { $path }, ligne { $line }, n’est ni en UTF-8 ni en UTF-16. Enregistrez le fichier en UTF-8.
text-too-large = { $path } dépasse 16 Mio. Vérifiez que c’est le bon fichier.
template-placeholder = Le modèle { $path } contient le champ inconnu { $name }. Champs possibles : { $known }
template-empty = Le modèle { $path } est vide. Rédigez-le ou supprimez le fichier pour retrouver l’exemple.
picture-unusable = L’image de la signature est inutilisable ({ $detail }). Choisissez un fichier PNG dans signature.picture.
verbal-on-presigned = La page de verbalisation ne peut être ajoutée après la signature. Ajoutez-la avant.
secret-missing = Le trousseau n’a pas de secret pour { $name } ({ $detail }). Saisissez-le dans les réglages ou avec « petschaft config secret { $name } », ou définissez { $variable }.
keyring-unavailable = Le trousseau du système est inutilisable ({ $detail }). Déverrouillez-le ou définissez la variable { $variable }.
trust-signer = La liste de confiance suisse est signée par :
trust-confirmed = Vous avez confirmé ce signataire.
trust-as-reported = C’est l’empreinte qu’un tiers indique pour la liste. Comparez-la avec celle que publie la Confédération.
trust-not-as-reported = Petschaft ne connaît pas cette empreinte. Ne la confirmez que si la Confédération publie la même.

## Diagnostics

check-settings = Réglages
check-modules = Logiciel de carte
check-card = Carte
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Canton et domaine
check-timestamp = Service d’horodatage
check-clock = Horloge
check-trust = Liste de confiance
check-ghostscript = Ghostscript
clock-wrong = L’horloge de cet ordinateur s’écarte d’environ { $count } minutes. Activez son réglage automatique.
doctor-skipped = Non testé.
doctor-found = { $detail }
doctor-card = { $name }, valable jusqu’au { $date }
doctor-proxy = Via { $detail }
doctor-system-proxy = Selon les réglages du système.
doctor-no-proxy = Aucun n’est utilisé.
doctor-tls = Le certificat de { $host } est valable.
doctor-caa = L’émetteur est autorisé : { $detail }
doctor-ping = Répond à l’adresse { $detail }
doctor-other-root = L’UPReg répond sous un autre chemin. Réglez upreg.url sur { $detail }
doctor-list = Tous deux figurent sur la liste de l’UPReg.
doctor-timestamp = A fourni un horodatage valable : { $time }
doctor-clock = Concorde avec le service d’horodatage.
doctor-trust = À jour ; son signataire est confirmé.
doctor-own-roots = Désactivée dans les réglages.

## The Verbal page's sample wording

template-note = EXEMPLE. Vérifiez la formule selon votre droit cantonal avant de l’utiliser.
    La première ligne est le titre. Les lignes commençant par # sont omises. Champs :
verbal-closing = No { $number } · { $place }, le { $date }
    L’officier public : { $notary }
verbal-deed-copy = Expédition électronique
verbal-deed-copy-text = J’atteste que la présente expédition électronique ({ $file }, pages précédant celle-ci : { $pages }) est conforme à la minute sur papier.
verbal-register-extract = Extrait d’un registre public
verbal-register-extract-text = J’atteste que le présent extrait ({ $file }, pages précédant celle-ci : { $pages }) est conforme aux inscriptions figurant ce jour au registre.
verbal-paper-copy = Copie légalisée d’un document papier
verbal-paper-copy-text = Je certifie que la présente copie électronique ({ $file }, pages précédant celle-ci : { $pages }) est conforme au document papier qui m’a été présenté.
verbal-electronic-copy = Copie légalisée d’un document électronique
verbal-electronic-copy-text = Je certifie que la présente copie ({ $file }, pages précédant celle-ci : { $pages }) est conforme au document électronique qui m’a été remis.
    { $verification }
verbal-handwritten-signature = Légalisation d’une signature manuscrite
verbal-handwritten-signature-text = Je certifie que la signature manuscrite du document reproduit ici ({ $file }, pages précédant celle-ci : { $pages }) a été apposée ou reconnue devant moi par la personne désignée, dont j’ai établi l’identité.
verbal-electronic-signature = Légalisation d’une signature électronique
verbal-electronic-signature-text = Je certifie que la signature électronique de ce document ({ $file }, pages précédant celle-ci : { $pages }) a été apposée ou reconnue devant moi par la personne désignée, dont j’ai établi l’identité.
    { $verification }
verbal-unsigned = Le document ne porte pas de signature électronique.
verbal-verified = Résultat de la vérification des signatures : { $verdict } ({ $signatures }).
visible-signed-by = Signé électroniquement par

## Words that the window and the command line share

word-yes = oui
word-no = non
word-none = néant
word-unknown = inconnu
word-note = Remarque
word-error = Erreur
status-ready = Prêt
status-not-ready = Pas prêt
status-sealed = Scellé
status-signed = Signé
status-skipped = Ignoré
status-refused = Refusé
status-failed = Échec
status-uncertain = Incertain
progress-checking = Contrôle
progress-signing = Signature
progress-sealing = Scellement
propose-seal = { $count ->
        [one] { $count } acte
       *[other] { $count } actes
    } à sceller pour { $name }.
propose-sign = { $count ->
        [one] { $count } document
       *[other] { $count } documents
    } à signer en tant que { $name }.
propose-fee = L’UPReg facture CHF { $fee } pour ce lot.
summary-fee = Émolument : CHF { $fee }
summary-stopped = Le lot s’est arrêté
practice-banner = Exercice : rien ici n’a d’effet juridique et rien n’est facturé.

## The command line

cli-go-on = Continuer ? (oui/non)
cli-stopping = Arrêt dès la fin des appels en cours…
cli-browser-wait = Vous avez { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }. Si rien ne se passe après la connexion, appuyez sur Entrée. Ctrl-C annule.
cli-see-copy = Examinez la copie avant de continuer : { $path }
cli-signature-pin-or-same = PIN de signature (Entrée si la carte n’a qu’un PIN)
cli-secret = Mot de passe ou clé
cli-trust-accept = Pour confirmer : petschaft trust --accept { $fingerprint }
sandbox-ready = L’environnement d’exercice tourne jusqu’à Ctrl-C. Le PIN de la carte est { $pin }. Dans un autre terminal, essayez :
sandbox-no-card = SoftHSM n’est pas installé ; il n’y a donc pas de carte. Installez-le (paquet softhsm2) ou exercez-vous dans la fenêtre.
help = Signe des actes authentiques et y appose la confirmation d’admission de l’UPReg
help-seal = Signer et sceller des actes (CHF 2 chacun)
help-sign = Signer seulement, tout PDF
help-check = Indiquer si des fichiers seraient scellés, sinon pourquoi
help-verify = Vérifier des actes et d’autres PDF signés
help-cards = Lister les cartes et leurs certificats
help-cantons = Lister les cantons et domaines de l’UPReg
help-doctor = Tester la carte, le réseau et les réglages
help-trust = Afficher ou confirmer le signataire de la liste de confiance
help-templates = Écrire les modèles de formule dans le dossier de travail
help-config = Afficher ou modifier les réglages
help-config-show = Afficher tous les réglages en vigueur
help-config-get = Afficher un réglage
help-config-set = Modifier un réglage
help-config-unset = Supprimer un réglage
help-config-secret = Enregistrer un mot de passe ou une clé dans le trousseau
help-sandbox = Lancer un UPReg d’exercice sur cet ordinateur
help-completions = Afficher le script de complétion d’un shell
help-manual = Afficher la page de manuel
option-home = Le dossier des réglages et de la base de données (ou PETSCHAFT_HOME)
option-profile = Un jeu de réglages nommé
option-language = La langue des messages
option-json = Afficher un objet JSON par ligne
option-paths = Fichiers ou dossiers
option-out = Le dossier de sortie ; sinon à côté de l’original
option-yes = Ne pas demander de confirmation
option-pin-stdin = Lire le PIN sur l’entrée standard
option-presigned = Ne jamais signer : la dernière signature est celle de l’officier public
option-drop-later-revisions = Sceller une copie sans les données de validation ultérieures
option-retry-uncertain = Reprendre les actes sans réponse ; peut coûter un second émolument
option-again = Sceller à nouveau, contre émolument, ce qui l’a déjà été
option-convert = Convertir avec Ghostscript ce qui n’est pas en PDF/A
option-repair = Utiliser une copie réparée d’un fichier endommagé non signé
option-visible = Afficher la signature sur la page de verbalisation
option-verbal = Ajouter une page de verbalisation de ce type
option-verbal-language = La langue de la page de verbalisation
option-verbal-on-signed = Ajouter la page même aux fichiers signés
option-place = Le lieu sur la page de verbalisation
option-first-number = Le numéro du premier acte ; sinon le prochain libre
option-offline = Ne rien télécharger
option-report = Écrire un rapport imprimable dans ce PDF
option-accept = Confirmer le signataire ayant cette empreinte
option-key = Le nom d’un réglage, p. ex. notary.canton
option-value = La nouvelle valeur
option-secret = Quel secret ; il est lu du terminal ou de l’entrée standard
option-dir = Le dossier de l’environnement d’exercice
option-deeds = Le nombre d’actes d’exemple
option-delay = Millisecondes ajoutées à chaque requête
option-distinct-stamps = Donner à chaque confirmation sa propre image
option-shell = Le shell
pdfa-signature-appearance = La signature invisible « { $detail } » n’a pas l’apparence que PDF/A-1 exige formellement. Rien de visible n’est touché. Pour l’éviter, signez visiblement ou utilisez PDF/A-2.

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
help-register = Retrouver, prouver et décompter les actes scellés
help-register-find = Chercher dans les noms, titres, parties et numéros
help-register-show = Afficher une inscription, après contrôle du fichier
help-register-history = Afficher toutes les versions d’un acte
help-register-get = Délivrer le fichier d’un acte, après contrôle
help-register-add = Vérifier et inscrire des actes scellés ailleurs
help-register-amend = Modifier le titre ou les parties, en version ultérieure
help-register-renew = Couvrir tous les actes d’un horodatage d’archive
help-register-evidence = Écrire le dossier de preuve d’un acte (RFC 4998)
help-register-report = Afficher le nombre, les lacunes et les émoluments d’une année
help-register-close = Clôturer une année écoulée
help-register-export = Écrire tout le répertoire dans un dossier vide
help-register-import = Reconstruire un répertoire vide à partir d’un export
help-register-log = Afficher le journal
help-register-check = Vérifier le journal, les copies et les preuves
option-text = Mots à chercher ; * et ? sont des jokers
option-from = Scellé dès ce jour
option-until = Scellé jusqu’à ce jour
option-limit = Au plus ce nombre
option-deed = Numéro et année, p. ex. 17/2026
option-target = Le fichier ou dossier de destination
option-title = Un titre pour le répertoire
option-party = Une partie, pour le répertoire ; répétable
option-replaces = L’acte dont ceci est une version ultérieure
option-reason = Le motif de la version ultérieure
option-force = Renouveler même si ce n’est pas dû
option-year = L’année
option-csv = Écrire aussi le tableau de l’année pour Excel
option-folder = Le dossier de l’export

## Swisscom's Registration Authority

ra-field-missing = Le champ { $field } manque. Remplissez-le, p. ex. : { $example }
ra-field-invalid = Le champ { $field } n’est pas valable. Écrivez-le ainsi : { $example }
ra-field-ambiguous = Le champ { $field } est ambigu ou a été tronqué par le tableur. Écrivez-le en texte, p. ex. : { $example }
ra-use-case = Le champ { $field } ne va pas avec les autres. Indiquez soit msisdn, soit idpAlias avec userId ; idpParams exige idpAlias.
ra-key-too-weak = Swisscom exige une signature RSA d’au moins 3072 bits ; cette clé est { $detail }. Signez le PDF non signé avec une telle carte.
ra-row-shape = La ligne a plus de cellules que d’en-têtes. Mettez entre guillemets les valeurs contenant le séparateur.
ra-file-unreadable = { $path } n’est pas une liste de personnes ({ $detail }). Enregistrez-la en CSV avec un en-tête par champ, ou en JSON.
ra-unknown-column = La colonne « { $name } » est inconnue et n’est pas envoyée.
ra-code-page = Le fichier n’est pas en UTF-8 et a été lu comme l’écrit Excel occidental (Windows-1252). Vérifiez les accents des noms.
ra-rejected = Swisscom a rejeté la demande ({ $detail }). Vérifiez les données et que Swisscom a votre clé publique.
ra-login = Swisscom refuse la connexion ({ $detail }). Vérifiez ra.tenant et sa clé.
ra-unavailable = Le service de Swisscom est indisponible ({ $detail }). Vérifiez ra.url. { remedy-later }
ra-answer = La réponse n’est pas celle attendue de Swisscom ({ $detail }). { remedy-network }
ra-retrying = Le service de Swisscom est indisponible. Nouvel essai sous peu.
ra-imported = Swisscom a reçu la preuve.
ra-registered = La personne est enregistrée pour la signature qualifiée.
ra-not-registered = La personne n’est pas enregistrée.
ra-known = La réponse de Swisscom pour ce numéro :
ra-line = Ligne { $number }
ra-propose = Les données et la preuve de { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    } seront envoyées à Swisscom.
help-ra = Enregistrer l’identité d’un client auprès de Swisscom
help-ra-info = Tester la connexion
help-ra-public-key = Afficher la clé à remettre à Swisscom
help-ra-import = Envoyer des données personnelles avec la preuve signée
help-ra-verify = Demander si une personne est enregistrée
help-ra-lookup = Afficher ce que Swisscom sait d’un numéro mobile
option-people = Un fichier CSV ou JSON de personnes
option-dry-run = Montrer comment les données sont lues, sans rien envoyer
option-pdf = PDF de preuve
option-msisdn = Numéro de portable
option-given-name = Prénom
option-surname = Nom de famille
option-country = Nationalité (CH, FRA, …)
option-person-language = Langue (DE, FR, IT, EN)
option-identity-type = Passeport (PAS) ou carte d’identité (IDC)
option-serial-number = Numéro de la pièce
option-id-expiry-date = Valable jusqu’au
option-date-of-birth = Date de naissance (00 si inconnu)
option-place-of-birth = Lieu de naissance ou d’origine
option-idp-alias = Alias du fournisseur d’identité
option-user-id = Identifiant de l’utilisateur
option-consent-serial-number = Numéro de série de l’authentificateur
option-import-reference = Votre référence
option-initial-assurance-level = Niveau de garantie (3 ou 4)
option-additional-attributes = Autres attributs (JSON)
option-claimed-identity = Identité revendiquée
option-idp-params = Paramètres du fournisseur d’identité (JSON)
option-terms-zertes = Conditions signées pour la SCSE (PDF)
option-terms-eidas = Conditions signées pour eIDAS (PDF)
option-enforce-archive = Pour l’archive seulement, pas pour signer
option-jurisdiction = Juridiction
option-context = Contexte (global si vide)

## The window

view-seal = Sceller
view-verify = Vérifier
view-register = Répertoire
view-ra = Identification
view-settings = Réglages
view-diagnostics = Diagnostic
ui-cancel = Annuler
ui-close = Fermer
ui-continue = Continuer
ui-back = Retour
ui-finish = Terminer
ui-save = Enregistrer
ui-send = Envoyer
ui-copy = Copier
ui-choose = Choisir…
ui-reset = Réinitialiser
ui-try-again = Réessayer
ui-copied = Copié.
ui-saved = Enregistré sous { $path }
ui-details = Détails
ui-advanced = Avancé
ui-automatic = Automatique
ui-standard = Standard
ui-profile = Profil
ui-welcome = Bienvenue dans Petschaft
ui-welcome-text = Signez vos actes et apposez-y la confirmation d’admission de l’UPReg. Vos actes ne quittent jamais cet ordinateur.
ui-set-up = Configurer
ui-practise-first = S’exercer d’abord
ui-practise = S’exercer
ui-practice = Exercice
ui-practise-text = L’exercice se fait sans carte, sans frais et sans effet juridique.
ui-end-practice = Quitter l’exercice
ui-practice-pin = Le PIN de la carte d’exercice est { $pin }.
ui-step = Étape { $number } sur { $count }
step-function = Votre fonction
step-function-text = Où êtes-vous inscrit dans l’UPReg ?
step-login = Carte ou clé FIDO
step-login-text = Comment vous identifiez-vous auprès de l’UPReg ? Petschaft trouve seul le logiciel de votre carte.
step-timestamp = Service d’horodatage
step-timestamp-text = Une signature par carte exige un horodatage qualifié. Le fournisseur de votre carte propose en général ce service ; certains exigent un compte.
step-test = Tester la connexion
step-test-text = Rien n’est signé ni payé. Vous pouvez refaire ce test sous Diagnostic.
auth-claim = Carte de signature
auth-claim-text = Un seul PIN pour tout le lot.
auth-webauthn = Clé FIDO
auth-webauthn-text = Vous vous connectez à l’UPReg dans le navigateur. Aussi pour les actes signés ailleurs.
ui-no-card = Aucune carte
ui-card-ready = Carte prête
ui-add-files = Fichiers…
ui-add-folder = Dossier…
ui-add-samples = Actes d’exemple
ui-clear = Vider la liste
ui-remove = Retirer de la liste
ui-seal-empty = Déposez les actes ici
ui-seal-empty-text = Fichiers PDF ou dossiers entiers. Chacun est contrôlé aussitôt ; vos originaux restent inchangés.
ui-checking = Contrôle en cours…
ui-pages = { $count ->
        [one] { $count } page
       *[other] { $count } pages
    }
ui-files = { $count } fichiers
ui-ready-count = { $count ->
        [one] { $count } prêt
       *[other] { $count } prêts
    }
ui-unfit-count = { $count ->
        [one] { $count } non prêt
       *[other] { $count } non prêts
    }
ui-go-seal = Sceller { $count ->
        [one] { $count } acte
       *[other] { $count } actes
    }
ui-go-sign = Signer { $count ->
        [one] { $count } document
       *[other] { $count } documents
    }
ui-retry-failed = Reprendre les échecs
ui-open-folder = Ouvrir le dossier
ui-progress = { $number } sur { $count }
ui-stored-as = Enregistré sous { $path }
ui-resumed = Le dernier lot n’a pas été terminé. Relancez-le : il reprend là où il s’est arrêté.
stage-queued = En attente
stage-signing = La carte signe…
stage-timestamping = Horodatage en cours…
stage-signed = Signé ; en attente de la connexion
stage-authorising = En attente de l’UPReg…
stage-confirming = Confirmation en cours…
stage-storing = Vérification et enregistrement…
ui-options = Options
ui-verbal = Verbalisation
ui-verbal-none = Déjà dans le fichier
ui-edit-text = Modifier le texte
ui-out = Dossier de sortie
ui-out-beside = à côté de l’original
ui-parties = Parties, séparées par des points-virgules
shape-presigned = Les actes sont déjà signés
shape-convert = Convertir ce qui n’est pas en PDF/A
shape-repair = Réparer une copie des fichiers endommagés
shape-drop-later-revisions = Omettre les données de validation ultérieures
shape-sign = Signer seulement, sans confirmation d’admission
ui-convert = Convertir en PDF/A
ui-repair = Utiliser une copie réparée
ui-add-verbal = Ajouter une verbalisation à chaque acte
ui-add-anyway = Ajouter quand même la page
ui-drop-revisions = Utiliser la version signée
ui-sign-with-card = Signer avec la carte
ui-pay-again = Recommencer, pour CHF 2 de plus
ui-preview = Aperçu
ui-no-preview = Ce fichier ne peut pas être affiché.
ui-page-of = Page { $number } sur { $count }
ui-previous-page = Page précédente
ui-next-page = Page suivante
ui-zoom-in = Agrandir
ui-zoom-out = Réduire
ui-page-incomplete = Cette page n’a pas pu être entièrement affichée. Examinez-la dans un lecteur PDF avant de signer.
ui-confirmation-place = Place de la confirmation d’admission
ui-move-signature = Déplacez à la souris ou avec les flèches
ui-confirm-seal = Sceller ces actes ?
ui-confirm-sign = Signer ces documents ?
ui-do-seal = Sceller et payer
ui-do-sign = Signer
ui-fee = Émolument
ui-enter-pin = Saisir le PIN
ui-same-pin = Ma carte n’a qu’un seul PIN
ui-browser-title = Se connecter avec la clé FIDO
ui-time-left = Temps restant : { $time }
ui-logged-in = Je suis connecté, continuer
ui-open-browser = Rouvrir le navigateur
ui-quit-title = Un lot est en cours
ui-quit-text = Petschaft termine les appels en cours, puis se ferme. Le reste sera proposé au prochain démarrage.
ui-quit = Arrêter et fermer
ui-keep-working = Poursuivre
ui-verify-empty = Déposez un acte pour le vérifier
ui-verify-empty-text = Il est vérifié sur cet ordinateur et n’est envoyé nulle part.
ui-offline = Hors ligne
ui-show-document = Afficher le document
ui-show-as-signed = Afficher la version signée
ui-save-report = Enregistrer le rapport…
ui-enter = Inscrire au répertoire
ui-trust-show = Signataire de la liste de confiance…
ui-trust-confirm = Confirmer ce signataire
ui-search = Nom, titre, partie ou numéro
ui-from = Du
ui-until = au
ui-date = JJ.MM.AAAA
ui-newest-only = Les { $count } plus récents sont affichés. Affinez la recherche.
ui-register-empty = Aucun acte pour l’instant
ui-register-empty-text = Chaque acte que vous scellez est inscrit ici automatiquement.
ui-nothing-found = Aucun résultat
ui-nothing-found-text = Essayez moins de mots, ou * pour des lettres quelconques.
ui-add-deed = Inscrire un acte…
ui-year = Bilan annuel
ui-upkeep = Contrôle et sauvegarde
ui-renew = Renouveler la preuve
ui-open-and-verify = Ouvrir et vérifier
ui-save-copy = Enregistrer une copie…
ui-save-evidence = Enregistrer la preuve…
ui-amend = Titre et parties
ui-later-version = Version ultérieure
ui-version-text = Rien n’est modifié ni supprimé au répertoire. Une version ultérieure, liée à l’actuelle, est créée.
ui-history = Historique
ui-save-table = Enregistrer le tableau pour Excel…
ui-close-year = Clôturer l’année
ui-close-year-text = Une année clôturée n’accepte plus d’actes. C’est irréversible.
ui-close-for-good = Clôturer définitivement
ui-check-register = Contrôler le répertoire
ui-export = Exporter vers un dossier vide…
ui-import = Importer…
ui-log = Journal
ui-ra-title = Identification chez Swisscom
ui-ra-text = Enregistrez une personne que vous avez identifiée en face à face, afin qu’elle puisse signer de manière qualifiée. Petschaft n’en conserve rien.
ui-ra-verify = Déjà enregistrée ?
ui-ra-lookup = Consulter le numéro
ui-ra-list = Depuis une liste…
ui-ra-register = Enregistrer
ui-ask-eidas = Interroger selon eIDAS plutôt que la SCSE
ui-public-key = Clé publique
ui-diagnostics-text = Le rapport ne contient ni mot de passe ni nom de document ; vous pouvez le transmettre à votre informatique.
ui-testing = Test en cours…
ui-test-again = Tester à nouveau
ui-copy-report = Copier le rapport
health-ok = en ordre
health-warning = avertissement
health-failed = échec
health-skipped = non testé
ui-open-home = Ouvrir le dossier de travail
ui-settings-broken = Les réglages sont illisibles
ui-secret-hint = conservé dans le trousseau
ui-secret-stored = Enregistré dans le trousseau du système.
signature-pin-ask = Demander si la carte l’exige
signature-pin-same = Identique au PIN de la carte
signature-pin-separate = Un PIN distinct
setting-language = Langue
setting-notary-canton = Canton
setting-notary-domain = Domaine
setting-notary-place = Lieu dans la verbalisation
setting-notary-name = Nom dans la verbalisation
setting-upreg-auth = Connexion à l’UPReg
setting-upreg-url = Adresse de l’UPReg
setting-card-certificate = Certificat
setting-card-signature-pin = PIN de signature
setting-card-module = Module de carte (PKCS#11)
setting-signature-visible = Signature visible
setting-signature-picture = Image de la signature visible
setting-timestamp-url = Adresse
setting-timestamp-user = Nom d’utilisateur, si requis
setting-timestamp-fallback-url = Adresse du second service
setting-timestamp-fallback-user = Utilisateur du second service
setting-timestamp-per-minute = Horodatages par minute, au plus
setting-trust-trusted-list = Utiliser la liste de confiance suisse
setting-trust-roots = Autres certificats racines
setting-trust-cantonal-seals = Certificats de cachets cantonaux
setting-register-copies = Conserver une copie inaltérable de chaque acte
setting-register-folder = Dossier des copies
setting-ra-tenant = Mandant
setting-ra-url = Adresse
setting-network-proxy = Proxy (system, none ou adresse)
setting-network-dns = Serveurs DNS
setting-network-tls-roots = Autres racines pour HTTPS
setting-documents-verbal-page = Page de verbalisation (-1 : la dernière)
setting-documents-ghostscript = Programme Ghostscript
setting-documents-verapdf = Programme veraPDF
