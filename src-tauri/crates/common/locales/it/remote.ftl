phone-prompt = { $count ->
        [0] Petschaft: accesso all’UPReg
        [one] Petschaft: firmare 1 atto
       *[other] Petschaft: firmare { $count } atti
    }
approval-subject = { $count ->
        [0] l’accesso all’UPReg
        [one] la firma di un atto
       *[other] la firma di { $count } atti
    }
approval-waiting = { $kind ->
        [login] Acceda al suo servizio di firma nel browser.
        [browser] Approvi { approval-subject } nel browser.
        [mobile-id] Confermi { approval-subject } con Mobile ID sul suo telefono ({ $phone }). Il riferimento di Swisscom è { $reference }.
       *[service] Confermi { approval-subject } sul suo telefono, se il servizio di firma glielo chiede.
    }
approval-refused = La richiesta è stata rifiutata sul telefono o nel browser e perciò non è stata eseguita. Ricominci e la approvi.
approval-timeout = La richiesta non è stata approvata in tempo e perciò non è stata eseguita. Tenga il telefono sbloccato e con campo, e ricominci.
approval-pending = Su { $phone } è ancora aperta un’altra richiesta Mobile ID. La annulli o attenda due minuti, poi ricominci.
approval-secret-missing = Il servizio di firma richiede { $kind ->
        [password] la sua password
        [code] il codice monouso
       *[pin] il suo PIN
    }, ma non è stato immesso nulla. Ricominci e risponda alla domanda (--pin-stdin).
approval-secret-wrong = Il servizio di firma ha rifiutato { $kind ->
        [password] la password
        [code] il codice monouso
        [either] il PIN o il codice monouso
       *[pin] il PIN
    }. Verifichi e ricominci. Dopo più tentativi errati il fornitore blocca l’accesso.
code-mistyped = Questo codice è errato. Tentativi rimasti: { $count }.
code-not-resent = Non è stato inviato un nuovo codice. Swisscom lo invia solo dopo due minuti, e al massimo tre volte.
phone-changed = Il Mobile ID o la password di { $phone } è cambiato dopo la sua identificazione, per esempio con un nuovo telefono o una nuova SIM. Si faccia identificare di nuovo per Swisscom.
phone-unusable = Swisscom non ha potuto usare Mobile ID sul suo telefono ({ $detail }). Lo provi su mobileid.ch e, se necessario, lo ripristini con il codice di recupero.
identification-missing = Swisscom non ha per { $phone } un’identificazione che consenta una firma qualificata svizzera. Verifichi il numero (swisscom.msisdn), oppure si faccia identificare e accetti le condizioni di Swisscom.
identification-expired = La sua identificazione per { $phone } presso Swisscom è scaduta. Si faccia identificare di nuovo, con un documento valido.
identification-expiring = La sua identificazione presso Swisscom scade il { $date }. Si faccia identificare di nuovo prima di allora.
client-certificate-file = Il file { $path } del certificato client { $kind ->
        [unreadable] non è leggibile. Verifichi swisscom.certificate e swisscom.key.
        [no-key] non contiene una chiave privata. Scelga un file PKCS #12, oppure indichi il file della chiave in swisscom.key.
        [mismatch] non contiene un certificato per la chiave, oppure questa non è né RSA da 2048 a 4096 bit né EC P-256 o P-384. Scelga i due che vanno insieme.
       *[format] non è né PKCS #12 con somma di controllo (MAC) né PEM con una chiave PKCS #8 o non cifrata. Lo esporti di nuovo come PKCS #12.
    }
client-certificate-password = La password salvata non apre { $path }. Immetta quella giusta nelle impostazioni (petschaft config secret swisscom-password).
client-certificate-expired = Il certificato client { $path } dello studio è scaduto il { $date }. Se ne procuri uno nuovo e lo faccia registrare da Swisscom.
client-certificate-expiring = Il certificato client dello studio scade il { $date }. Se ne procuri uno nuovo e lo faccia registrare da Swisscom.
signer-certificate-refused = { $host } non accetta il certificato client dello studio. Chieda al fornitore se proprio questo certificato è registrato.
signer-login = Il servizio di firma { $host } non accetta l’accesso ({ $detail }). Verifichi nelle impostazioni l’ID client e il suo segreto, oppure il token di accesso.
signer-no-login = Il servizio di firma non indica un indirizzo HTTPS per l’accesso nel browser. Chieda al fornitore un token di accesso e rimuova csc.client_id.
signer-unavailable = Il servizio di firma { $host } non è disponibile ({ $detail }). Riprovi più tardi.
signer-refused = Il servizio di firma { $host } ha respinto la richiesta ({ $detail }). Ne verifichi l’indirizzo nelle impostazioni, oppure inoltri questo messaggio al fornitore.
signer-answer = La risposta di { $host } non è quella di un servizio di firma ({ $detail }). Ne verifichi l’indirizzo nelle impostazioni, e il proxy.
signer-answer-lost = Le firme sono state ordinate ma non sono arrivate ({ $detail }). Il fornitore potrebbe addebitarle, perciò la chiamata non è stata ripetuta. L’UPReg non ha addebitato nulla per questi atti. Ricominciando vengono ordinate di nuovo.
signer-address = L’approvazione di Swisscom indica l’indirizzo di firma «{ $detail }», che non è un indirizzo HTTPS di { $domains }. Non vi è stato inviato nulla. Se Swisscom conferma l’indirizzo, ne aggiunga il dominio a swisscom.domains.
signer-no-credential = Il servizio di firma non ha un certificato utilizzabile per lei. Chieda al fornitore di emetterne o attivarne uno.
signer-ambiguous = Il servizio di firma ha più certificati per lei: { $detail }. Ne indichi uno in csc.credential.
signer-credential-unknown = Il servizio di firma { $host } non conosce la credenziale «{ $name }» ({ $detail }). Corregga csc.credential o csc.url, oppure rimuova la prima perché venga cercata.
signer-credential-unfit = La credenziale «{ $name }» { $kind ->
        [disabled] è disattivata, sospesa, revocata o scaduta
        [certificate] non ha un certificato per firmare documenti
        [algorithm] non offre né RSA né ECDSA con SHA-2
       *[approval] si approva in un modo che Petschaft non conosce
    }. Ne scelga un’altra in csc.credential, oppure chieda al fornitore.
signer-other-person = Il certificato del servizio di firma è intestato a «{ $holder }», ma il pubblico ufficiale è «{ $name }». Con esso non si crea alcun atto e l’UPReg non addebita nulla. Verifichi il numero di cellulare o l’accesso. Se si tratta di lei, scriva notary.name come nel certificato.
signer-other-book = Il certificato è intestato a «{ $holder }», ma gli atti sono stati preparati per il libro di «{ $name }». L’UPReg non ha addebitato nulla. Ricominci: saranno numerati nel libro di «{ $holder }» e firmati di nuovo.
signer-name-incomplete = La firma visibile mostra «{ $name }», ma deve mostrare tutti i nomi del certificato: «{ $holder }». L’UPReg non ha addebitato nulla. Ricominci: si firmerà di nuovo con il nome completo.
signer-name-differs = Il certificato è intestato a «{ $holder }» e le impostazioni indicano «{ $name }». Sono considerati la stessa persona. Se non lo sono, annulli ora.
signer-wrong-signature = Il servizio di firma non ha fornito una firma valida per questo. Ricominciando se ne ordina una nuova. Se si ripete, lo segnali al fornitore.
signer-group-failed = Nessuna firma dell’ultima approvazione era utilizzabile, perciò non ne sono state ordinate altre. Risolva quanto segnalano quegli atti e ricominci.
signature-kept = La firma del servizio viene conservata e riprovata al prossimo avvio. Una nuova viene ordinata solo su sua richiesta (--again).
signed-before = Un servizio ha già firmato questo contenuto. Quel file è stato riscritto, senza una nuova firma.
signature-bought-again = Un servizio di firma ha già firmato questo atto, o ne è stato incaricato, ma non c’è una firma che serva per questo ordine. L’atto è firmato di nuovo, e il fornitore può addebitarlo.
second-book = «{ $holder }» ha un libro proprio, distinto da quello di «{ $name }», perché i certificati scrivono i nomi in modo diverso. Alcuni numeri compariranno in entrambi. Se si tratta sempre di Lei e la numerazione deve proseguire, annulli e indichi { $next } come primo numero (--first-number).
signed-by-namesake = L’ultima firma è di «{ $name }», forse Lei stesso. Firmerebbe un’altra volta. Se è la Sua firma, scelga «Già firmato» (--presigned).
signer-claim-lost = La firma per l’accesso a UPReg non è arrivata e non è stata richiesta di nuovo. Le firme degli atti restano conservate e UPReg non ha addebitato nulla per essi. Riavvii.
propose-approvals = { $count ->
        [one] Il suo servizio di firma chiederà un’approvazione.
       *[other] Il suo servizio di firma chiederà { $count } approvazioni.
    } Riceve solo impronte e può addebitare ogni firma.
check-signer = Servizio di firma
doctor-swisscom = Swisscom consente a questo numero di firmare. Il certificato client è valido fino al { $date }.
doctor-service = «{ $name }» risponde. Il suo certificato sarà verificato quando accederà per firmare.
page-service-done = Fatto. Può chiudere questa pagina e tornare a Petschaft.
page-service-failed = La richiesta non è stata approvata. Torni a Petschaft.
secret-pin = PIN del servizio di firma
secret-password = Password di firma
secret-code = Codice monouso
secret-client = Segreto client
secret-certificate = Password del certificato client
secret-token-key = Chiave dei token di richiesta, se non è il segreto client
secret-token = Token di accesso
cli-code-or-resend = Codice dell’SMS (vuoto per uno nuovo)
cli-approval-wait = Attesa fino a { $count } min. Ctrl-C interrompe.
sandbox-phone = Il telefono di prova è all’indirizzo { $url }. Per Swisscom imposti { $variable }={ $secret }.
help-signer = Mostrare quale carta o servizio firmerebbe, e a nome di chi
option-sign-again = Far firmare di nuovo ciò che un servizio ha già firmato
option-signer-kind = Che cosa firma nell’ambiente di prova
option-approve = Lasciare che il telefono di prova approvi da sé
step-signer = La sua firma
step-signer-text = Con che cosa crea la sua firma qualificata? Un servizio riceve solo impronte, mai un atto.
signer-card = Carta
signer-card-text = Oppure firma in un altro programma.
signer-swisscom = Swisscom
signer-swisscom-text = Mobile ID o codice SMS. All’UPReg accede con la chiave FIDO.
signer-csc = Altro servizio
signer-csc-text = Un fornitore con l’interfaccia CSC.
setting-signer-approval-seconds = Tempo per un’approvazione, in secondi
setting-swisscom-msisdn = Numero di cellulare
setting-swisscom-client-id = ID client
setting-swisscom-certificate = Certificato client
setting-swisscom-key = La sua chiave, se è in un file a sé
setting-swisscom-url = Indirizzo del broker di Swisscom
setting-swisscom-domains = Domini autorizzati a firmare
setting-swisscom-per-approval = Numero massimo di atti per approvazione
setting-csc-url = Indirizzo del servizio
setting-csc-credential = ID della credenziale
setting-csc-client-id = ID client, per l’accesso nel browser
setting-csc-redirect-port = Porta per il ritorno del browser (0 per una qualsiasi)
setting-csc-account = Conto, se il fornitore lo richiede
ui-approve = Approvare la firma
ui-approve-on-phone = Confermi sul suo telefono
ui-approve-in-browser = Prosegua nel browser
ui-resend-code = Invia un nuovo codice
ui-open-phone = Apri il telefono di prova
ui-practice-password = La password di prova è { $password }.
ui-sign-anew = Ordina una nuova firma
