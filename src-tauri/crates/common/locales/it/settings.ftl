## Settings

home-unknown = Non è stata trovata una cartella di lavoro. Ne indichi una con --home.
home-on-share = La cartella di lavoro { $path } si trova in rete, dove la sua banca dati può danneggiarsi. La metta su un disco locale.
settings-syntax = { $path }, riga { $line }, non è TOML valido ({ $detail }). Metta il testo tra virgolette diritte, come canton = "BE".
setting-type = L’impostazione { $key } ha un valore di tipo errato ({ $detail }). Lo corregga.
setting-invalid = { $fingerprint ->
        [yes] L’elenco non è firmato con il certificato che ha questa impronta. Verifichi quanto ha digitato. Se corrisponde a quella pubblicata, non confermi questo elenco.
       *[no] Il valore di { $key } non è ammesso. Valori possibili: { $allowed }
    }
setting-missing = Manca l’impostazione { $key }. La inserisca nelle impostazioni o con: petschaft config set { $key } …
no-such-setting = L’impostazione { $key } non esiste. Intendeva { $nearest }?
setting-unknown = L’impostazione sconosciuta { $key } è ignorata. Intendeva { $nearest }?
profile-unknown = Il profilo «{ $name }» non esiste. Profili esistenti: { $known }
certificate-file = { $path } manca o non contiene certificati. Corregga il percorso nelle impostazioni; PEM e DER sono ammessi.
text-encoding = { $path }, riga { $line }, non è né UTF-8 né UTF-16. Salvi il file con la codifica UTF-8.
text-too-large = { $path } supera 16 MiB. Verifichi che sia il file giusto.
template-placeholder = Il modello { $path } contiene il segnaposto sconosciuto { $name }. Sono possibili: { $known }
template-empty = Il modello { $path } è vuoto. Lo scriva o elimini il file per riavere l’esempio.
template-optional-line = Nel modello { $path }, il valore facoltativo «{ $name }» condivide la riga con un altro segnaposto, e l’intera riga sarebbe omessa. Gli dia una riga propria.
verbal-value-twice = Il valore «{ $name }» è dato due volte. Lo dia una sola volta.
verbal-own-wording = Testo proprio
picture-unusable = L’immagine della firma non è utilizzabile ({ $detail }). Scelga un file PNG o JPEG in signature.picture.
verbal-on-presigned = La pagina di verbalizzazione non può essere aggiunta dopo la firma. La aggiunga prima.
secret-missing = Nel portachiavi manca il segreto per { $name } ({ $detail }). Lo inserisca nelle impostazioni o con «petschaft config secret { $name }», oppure imposti { $variable }.
keyring-unavailable = Il portachiavi di sistema non è utilizzabile ({ $detail }). Lo sblocchi o imposti la variabile { $variable }.
trust-signer = L’elenco di fiducia svizzero è firmato da:
trust-confirmed = Ha confermato questo firmatario.
trust-as-reported = È l’impronta che terzi indicano per il firmatario fino al 15 dicembre 2026.
trust-not-as-reported = Petschaft non conosce questa impronta. L’unico firmatario noto è scaduto il 15 dicembre 2026; è quindi atteso uno nuovo.
trust-changed = In precedenza ha confermato un altro firmatario. Finché non conferma questo, resta in uso l’ultimo elenco salvato, se c’è.
trust-compare = Confronti nome, emittente, date e impronta con il certificato che il Servizio di accreditamento svizzero pubblica su { $url }. Confermi solo se tutto coincide.
trust-subject = Nome
trust-issuer = Emittente
trust-validity = Valido
trust-issued = Elenco del
