## Settings

home-unknown = Aucun dossier de travail n’a été trouvé. Indiquez-en un avec --home.
home-on-share = Le dossier de travail { $path } se trouve sur le réseau, où sa base de données peut être endommagée. Placez-le sur un disque local.
settings-syntax = { $path }, ligne { $line }, n’est pas du TOML valable ({ $detail }). Mettez le texte entre guillemets droits, comme canton = "BE".
setting-type = Le réglage { $key } a une valeur du mauvais type ({ $detail }). Corrigez-la.
setting-invalid = { $fingerprint ->
        [yes] La liste n’est pas signée avec le certificat qui a cette empreinte. Vérifiez votre saisie. Si elle correspond à l’empreinte publiée, ne confirmez pas cette liste.
       *[no] La valeur de { $key } n’est pas admise. Valeurs possibles : { $allowed }
    }
setting-missing = Le réglage { $key } manque. Saisissez-le dans les réglages ou avec : petschaft config set { $key } …
no-such-setting = Le réglage { $key } n’existe pas. Pensiez-vous à { $nearest } ?
setting-unknown = Le réglage inconnu { $key } est ignoré. Pensiez-vous à { $nearest } ?
profile-unknown = Le profil « { $name } » n’existe pas. Profils existants : { $known }
certificate-file = { $path } manque ou ne contient pas de certificat. Corrigez le chemin dans les réglages ; PEM et DER conviennent.
text-encoding = { $path }, ligne { $line }, n’est ni en UTF-8 ni en UTF-16. Enregistrez le fichier en UTF-8.
text-too-large = { $path } dépasse 16 Mio. Vérifiez que c’est le bon fichier.
template-placeholder = Le modèle { $path } contient le champ inconnu { $name }. Champs possibles : { $known }
template-empty = Le modèle { $path } est vide. Rédigez-le ou supprimez le fichier pour retrouver l’exemple.
template-optional-line = Dans le modèle { $path }, la valeur facultative « { $name } » partage sa ligne avec un autre champ, et toute cette ligne serait omise. Donnez-lui sa propre ligne.
verbal-value-twice = La valeur « { $name } » est donnée deux fois. Donnez-la une seule fois.
verbal-own-wording = Texte propre
picture-unusable = L’image de la signature est inutilisable ({ $detail }). Choisissez un fichier PNG ou JPEG dans signature.picture.
verbal-on-presigned = La page de verbalisation ne peut être ajoutée après la signature. Ajoutez-la avant.
secret-missing = Le trousseau n’a pas de secret pour { $name } ({ $detail }). Saisissez-le dans les réglages ou avec « petschaft config secret { $name } », ou définissez { $variable }.
keyring-unavailable = Le trousseau du système est inutilisable ({ $detail }). Déverrouillez-le ou définissez la variable { $variable }.
trust-signer = La liste de confiance suisse est signée par :
trust-confirmed = Vous avez confirmé ce signataire.
trust-as-reported = C’est l’empreinte qu’un tiers indique pour le signataire jusqu’au 15 décembre 2026.
trust-not-as-reported = Petschaft ne connaît pas cette empreinte. Le seul signataire connu a expiré le 15 décembre 2026 ; un nouveau est donc attendu.
trust-changed = Vous avez confirmé un autre signataire auparavant. Tant que vous ne confirmez pas celui-ci, la dernière liste enregistrée reste utilisée, s’il y en a une.
trust-compare = Comparez le nom, l’émetteur, les dates et l’empreinte avec le certificat que le Service d’accréditation suisse publie sous { $url }. Ne confirmez que si tout concorde.
trust-subject = Nom
trust-issuer = Émetteur
trust-validity = Valable
trust-issued = Liste du
