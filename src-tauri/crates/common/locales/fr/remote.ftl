phone-prompt = { $count ->
        [0] Petschaft : connexion à l’UPReg
        [one] Petschaft : signer 1 acte
       *[other] Petschaft : signer { $count } actes
    }
approval-subject = { $count ->
        [0] la connexion à l’UPReg
        [one] la signature d’un acte
       *[other] la signature de { $count } actes
    }
approval-waiting = { $kind ->
        [login] Connectez-vous à votre service de signature dans le navigateur.
        [browser] Approuvez { approval-subject } dans le navigateur.
        [mobile-id] Confirmez { approval-subject } avec Mobile ID sur votre téléphone ({ $phone }). La référence de Swisscom est { $reference }.
       *[service] Confirmez { approval-subject } sur votre téléphone, si votre service de signature vous le demande.
    }
approval-refused = La demande a été refusée sur le téléphone ou dans le navigateur et n’a donc pas été exécutée. Recommencez et approuvez-la.
approval-timeout = La demande n’a pas été approuvée à temps et n’a donc pas été exécutée. Gardez votre téléphone déverrouillé, avec du réseau, et recommencez.
approval-pending = Une autre demande Mobile ID est encore ouverte sur { $phone }. Annulez-la ou attendez deux minutes, puis recommencez.
approval-secret-missing = Le service de signature a besoin { $kind ->
        [password] de votre mot de passe
        [code] du code à usage unique
       *[pin] de votre PIN
    }, qui n’a pas été saisi. Recommencez et saisissez-le (--pin-stdin).
approval-secret-wrong = Le service de signature a refusé { $kind ->
        [password] le mot de passe
        [code] le code à usage unique
        [either] le PIN ou le code à usage unique
       *[pin] le PIN
    }. Vérifiez-le et recommencez. Après plusieurs erreurs, le fournisseur bloque l’accès.
code-mistyped = Ce code est erroné. Essais restants : { $count }.
code-not-resent = Aucun nouveau code n’a été envoyé. Swisscom n’en envoie qu’après deux minutes, et trois fois au plus.
phone-changed = Le Mobile ID ou le mot de passe du { $phone } a changé depuis votre identification, par exemple avec un nouveau téléphone ou une nouvelle carte SIM. Faites-vous identifier à nouveau pour Swisscom.
phone-unusable = Swisscom n’a pas pu utiliser Mobile ID sur votre téléphone ({ $detail }). Testez-le sur mobileid.ch et rétablissez-le au besoin avec votre code de récupération.
identification-missing = Swisscom n’a pas, pour le { $phone }, d’identification permettant une signature qualifiée suisse. Vérifiez le numéro (swisscom.msisdn), ou faites-vous identifier et acceptez les conditions de Swisscom.
identification-expired = Votre identification pour le { $phone } auprès de Swisscom a expiré. Faites-vous identifier à nouveau, avec une pièce d’identité valable.
identification-expiring = Votre identification auprès de Swisscom expire le { $date }. Faites-vous identifier à nouveau d’ici là.
client-certificate-file = Le fichier { $path } du certificat client { $kind ->
        [unreadable] est illisible. Vérifiez swisscom.certificate et swisscom.key.
        [no-key] ne contient pas de clé privée. Choisissez un fichier PKCS #12, ou indiquez le fichier de la clé dans swisscom.key.
        [mismatch] ne contient pas de certificat pour la clé, ou celle-ci n’est ni RSA de 2048 à 4096 bits ni EC P-256 ou P-384. Choisissez les deux qui vont ensemble.
       *[format] n’est ni du PKCS #12 avec somme de contrôle (MAC) ni du PEM avec une clé PKCS #8 ou non chiffrée. Exportez-le à nouveau en PKCS #12.
    }
client-certificate-password = Le mot de passe enregistré n’ouvre pas { $path }. Saisissez le bon dans les réglages (petschaft config secret swisscom-password).
client-certificate-expired = Le certificat client { $path } de l’étude a expiré le { $date }. Procurez-vous-en un nouveau et faites-le enregistrer par Swisscom.
client-certificate-expiring = Le certificat client de l’étude expire le { $date }. Procurez-vous-en un nouveau et faites-le enregistrer par Swisscom.
signer-certificate-refused = { $host } n’accepte pas le certificat client de l’étude. Demandez au fournisseur si ce certificat précis est enregistré.
signer-login = Le service de signature { $host } n’accepte pas la connexion ({ $detail }). Vérifiez dans les réglages l’identifiant client et son secret, ou le jeton d’accès.
signer-no-login = Le service de signature n’indique pas d’adresse HTTPS pour la connexion dans le navigateur. Demandez un jeton d’accès au fournisseur et supprimez csc.client_id.
signer-unavailable = Le service de signature { $host } n’est pas disponible ({ $detail }). Réessayez plus tard.
signer-refused = Le service de signature { $host } a rejeté la demande ({ $detail }). Vérifiez son adresse dans les réglages, ou transmettez ce message au fournisseur.
signer-answer = La réponse de { $host } n’est pas celle d’un service de signature ({ $detail }). Vérifiez son adresse dans les réglages, ainsi que le proxy.
signer-answer-lost = Les signatures ont été commandées, mais ne sont pas arrivées ({ $detail }). Le fournisseur peut les facturer ; l’appel n’a donc pas été répété. L’UPReg n’a rien facturé pour ces actes. Recommencer les commande à nouveau.
signer-address = L’approbation de Swisscom indique l’adresse de signature « { $detail } », qui n’est pas une adresse HTTPS de { $domains }. Rien n’y a été envoyé. Si Swisscom confirme cette adresse, ajoutez son domaine à swisscom.domains.
signer-no-credential = Le service de signature n’a pas de certificat utilisable pour vous. Demandez au fournisseur d’en émettre ou d’en activer un.
signer-ambiguous = Le service de signature a plusieurs certificats pour vous : { $detail }. Indiquez-en un dans csc.credential.
signer-credential-unknown = Le service de signature { $host } ne connaît pas l’identifiant « { $name } » ({ $detail }). Corrigez csc.credential ou csc.url, ou supprimez le premier pour qu’il soit recherché.
signer-credential-unfit = L’identifiant « { $name } » { $kind ->
        [disabled] est désactivé, suspendu, révoqué ou expiré
        [certificate] n’a pas de certificat pour signer des documents
        [algorithm] n’offre ni RSA ni ECDSA avec SHA-2
       *[approval] s’approuve d’une manière que Petschaft ne connaît pas
    }. Choisissez-en un autre dans csc.credential, ou demandez au fournisseur.
signer-other-person = Le certificat du service de signature est au nom de « { $holder } », mais l’officier public est « { $name } ». Aucun acte n’est établi avec lui, et l’UPReg ne facture rien. Vérifiez le numéro de mobile ou la connexion. S’il s’agit de vous, écrivez notary.name comme dans le certificat.
signer-other-book = Le certificat est au nom de « { $holder } », mais les actes ont été préparés pour le livre de « { $name } ». L’UPReg n’a rien facturé. Recommencez : ils seront alors numérotés dans le livre de « { $holder } » et signés à nouveau.
signer-name-incomplete = La signature visible affiche « { $name } », mais doit afficher tous les noms du certificat : « { $holder } ». L’UPReg n’a rien facturé. Recommencez : la signature sera refaite avec le nom complet.
signer-name-differs = Le certificat est au nom de « { $holder } », et les réglages indiquent « { $name } ». Ils sont tenus pour la même personne. Si ce n’est pas le cas, annulez maintenant.
signer-wrong-signature = Le service de signature n’a pas fourni de signature valable pour cela. Recommencer en commande une nouvelle. Si cela se répète, signalez-le au fournisseur.
signer-group-failed = Aucune signature de la dernière approbation n’a pu être utilisée ; aucune autre n’a donc été commandée. Corrigez ce que signalent ces actes, puis recommencez.
signature-kept = La signature du service est conservée et sera réessayée au prochain lancement. Une nouvelle n’est commandée qu’à votre demande (--again).
signed-before = Un service a déjà signé ce contenu. Ce fichier a été réécrit, sans nouvelle signature.
signature-bought-again = Un service de signature a déjà signé cet acte, ou en a été chargé, mais aucune signature ne convient à cet ordre. L’acte est signé à nouveau, ce que le fournisseur peut facturer.
second-book = « { $holder } » a son propre livre, distinct de celui de « { $name } », car les certificats écrivent les noms différemment. Des numéros figureront dans les deux. S’il s’agit de vous dans les deux cas et que votre numérotation doit continuer, annulez et indiquez { $next } comme premier numéro (--first-number).
signed-by-namesake = La dernière signature est de « { $name } », peut-être vous-même. Vous signeriez une fois de plus. Si c’est votre signature, choisissez « Déjà signé » (--presigned).
signer-claim-lost = La signature pour la connexion à UPReg n’est pas arrivée, et n’a pas été redemandée. Les signatures des actes sont conservées, et UPReg n’a rien facturé pour eux. Recommencez.
propose-approvals = { $count ->
        [one] Votre service de signature demandera une approbation.
       *[other] Votre service de signature demandera { $count } approbations.
    } Il ne reçoit que des empreintes et peut facturer chaque signature.
check-signer = Service de signature
doctor-swisscom = Swisscom permet à ce numéro de signer. Le certificat client est valable jusqu’au { $date }.
doctor-service = « { $name } » répond. Votre certificat sera vérifié lorsque vous vous connecterez pour signer.
page-service-done = C’est fait. Vous pouvez fermer cette page et revenir à Petschaft.
page-service-failed = La demande n’a pas été approuvée. Revenez à Petschaft.
secret-pin = PIN du service de signature
secret-password = Mot de passe de signature
secret-code = Code à usage unique
secret-client = Secret client
secret-certificate = Mot de passe du certificat client
secret-token-key = Clé des jetons de demande, si ce n’est pas le secret client
secret-token = Jeton d’accès
cli-code-or-resend = Code reçu par SMS (vide pour un nouveau)
cli-approval-wait = Attente de { $count } min au plus. Ctrl-C interrompt.
sandbox-phone = Le téléphone d’exercice est à l’adresse { $url }. Pour Swisscom, définissez { $variable }={ $secret }.
help-signer = Indiquer quelle carte ou quel service signerait, et à quel nom
option-sign-again = Faire signer à nouveau ce qu’un service a déjà signé
option-signer-kind = Ce qui signe dans l’environnement d’exercice
option-approve = Laisser le téléphone d’exercice approuver tout seul
step-signer = Votre signature
step-signer-text = Avec quoi créez-vous votre signature qualifiée ? Un service ne reçoit que des empreintes, jamais un acte.
signer-card = Carte
signer-card-text = Ou vous signez dans un autre programme.
signer-swisscom = Swisscom
signer-swisscom-text = Mobile ID ou code SMS. Vous vous connectez à l’UPReg avec votre clé FIDO.
signer-csc = Autre service
signer-csc-text = Un fournisseur doté de l’interface CSC.
setting-signer-approval-seconds = Délai d’approbation, en secondes
setting-swisscom-msisdn = Numéro de mobile
setting-swisscom-client-id = Identifiant client
setting-swisscom-certificate = Certificat client
setting-swisscom-key = Sa clé, si elle est dans un fichier distinct
setting-swisscom-url = Adresse du broker de Swisscom
setting-swisscom-domains = Domaines autorisés à signer
setting-swisscom-per-approval = Nombre maximal d’actes par approbation
setting-csc-url = Adresse du service
setting-csc-credential = Identifiant du certificat
setting-csc-client-id = Identifiant client, pour la connexion dans le navigateur
setting-csc-redirect-port = Port de retour du navigateur (0 pour n’importe lequel)
setting-csc-account = Compte, si le fournisseur l’exige
ui-approve = Approuver la signature
ui-approve-on-phone = Confirmez sur votre téléphone
ui-approve-in-browser = Poursuivez dans le navigateur
ui-resend-code = Envoyer un nouveau code
ui-open-phone = Ouvrir le téléphone d’exercice
ui-practice-password = Le mot de passe d’exercice est { $password }.
ui-sign-anew = Commander une nouvelle signature
