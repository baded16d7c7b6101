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
card-hung = Le logiciel de la carte ne répond pas. Réinsérez la carte et redémarrez Petschaft ; ce qui est signé est conservé.
card-login = La carte a refusé la connexion sans motif ({ $detail }). Un essai a peut-être été utilisé ; vérifiez le PIN et les essais restants avant de recommencer.
card-error = La carte signale une erreur ({ $detail }). Réinsérez-la. { remedy-rerun }
card-wrong-signature = La signature de la carte ne correspond pas à son certificat et a été écartée. Contactez le fournisseur.
claim-needs-rsa = Votre clé signe en { $detail }, mais la demande à l’UPReg exige RSA simple. Connectez-vous avec une clé FIDO (upreg.auth = webauthn).
chain-incomplete = { $tried ->
        [yes] Le certificat de l’émetteur « { $issuer } » n’a pas pu être téléchargé. { $cause } Vous pouvez aussi l’obtenir du fournisseur et l’ajouter à trust.roots.
       *[no] Le certificat de l’émetteur « { $issuer } » est introuvable ; la chaîne est incomplète. Obtenez-le du fournisseur et ajoutez-le à trust.roots.
    }
pin-missing = { $again ->
        [yes] La carte a perdu la connexion, et son PIN n’a pas été saisi à nouveau. { remedy-rerun }
       *[no] Aucun PIN n’a été saisi ; rien n’a été signé. Un script le transmet avec --pin-stdin.
    }
pin-last-try = Le PIN n’a pas été utilisé, car il ne reste sans doute qu’un essai. Vérifiez-le, puis saisissez-le vous-même ou autorisez cet essai avec --last-try.
pin-wrong = Le PIN est erroné. Un essai a été utilisé ; la carte se bloque après quelques-uns. Vérifiez-le avant de réessayer.
pin-locked = Le PIN est bloqué. Débloquez-le avec le PUK dans le logiciel de la carte.
pin-expired = Le PIN doit d’abord être changé. Faites-le dans le logiciel de la carte.
pin-too-short = Ce PIN est trop court pour la carte. Aucun essai n’a été utilisé ; saisissez-le à nouveau.
signature-pin-missing = { $refused ->
        [yes] Le PIN de signature manque. La carte a refusé le PIN de la carte à sa place ; cela a coûté un essai et ne sera pas répété. Avec --pin-stdin, le PIN de signature est la deuxième ligne.
       *[no] La clé exige le PIN de signature, qui manque. Avec --pin-stdin, c’est la deuxième ligne.
    }
signature-pin-wrong = Le PIN de signature est erroné ; il peut différer du PIN de la carte. Un essai a été utilisé. Vérifiez-le avant de réessayer.
card-expiring = Votre certificat expire le { $date }. Commandez-en un nouveau et déposez-le à nouveau dans l’UPReg.
card-expired = Votre certificat a expiré le { $date }. Commandez-en un nouveau et déposez-le à nouveau dans l’UPReg.
card-waiting = La carte a été retirée. Réinsérez-la dans les { $count } secondes pour continuer.
pin-final-try = { $counted ->
        [yes] Le PIN de signature a déjà été refusé, et c’est sans doute le dernier essai : un PIN erroné le bloque.
       *[no] C’est le dernier essai : un PIN erroné bloque la carte.
    }
pin-count-low = Un PIN erroné a déjà été saisi ; il reste peu d’essais.
pin-unchecked = La carte était déjà déverrouillée et n’a pas vérifié le PIN. Retirez-la quand vous avez terminé.
use-pin-pad = Saisissez le PIN sur le lecteur de carte.
pin-card = PIN de la carte
pin-signature = PIN de signature
certificate-facts = émis par { $issuer }, numéro de série { $serial }, valable jusqu’au { $date }
