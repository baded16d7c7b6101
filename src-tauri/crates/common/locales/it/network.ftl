## The network and timestamps

network-settings = Le impostazioni di rete non sono utilizzabili ({ $detail }). Verifichi la sezione [network].
network-dns = Il DNS non trova { $host } ({ $detail }). Verifichi la connessione e l’impostazione network.dns.
network-connect = { $host } non è raggiungibile ({ $detail }). { remedy-network }
network-private = { $host } è in una rete privata e non viene contattato per un certificato sconosciuto. Aggiunga l’emittente a trust.roots.
network-timeout = { $host } non ha risposto in tempo. { remedy-network }
network-interrupted = La connessione a { $host } si è interrotta ({ $detail }). { remedy-network }
network-too-large = La risposta di { $host } è insolitamente grande. { remedy-network }
network-redirect = { $host } reindirizza a { $detail }, che Petschaft non segue. Verifichi l’indirizzo nelle impostazioni.
tls-certificate = Il certificato TLS di { $host } non è accettabile ({ $detail }). Non è stato inviato nulla. Verifichi l’orologio e chieda all’informatica se un proxy intercetta la connessione.
tls-common-name = Il nome (CN) del certificato TLS è «{ $name }» e non { $host }. Non è stato inviato nulla. { remedy-url }
caa-lookup = La richiesta CAA è fallita ({ $detail }). { caa-facts } Chieda all’informatica un server DNS che risponda alle richieste CAA (network.dns).
caa-no-record = Nessun record CAA indica chi può emettere il certificato dell’UPReg. { caa-facts } Verifichi upreg.caa_domain o provi un altro server DNS (network.dns).
caa-critical-tag = Un record CAA ha un tag critico che Petschaft non conosce. { caa-facts } { remedy-report }
caa-unknown-issuer = Petschaft non conosce il nome CAA dell’emittente del certificato del server. { caa-facts } Se è autentico, completi upreg.caa_issuers; se è il suo proxy, escluda l’UPReg dall’ispezione.
caa-not-listed = I record CAA non ammettono l’emittente del certificato del server; la connessione potrebbe essere intercettata. { caa-facts } Informi l’informatica e l’Ufficio federale di giustizia.
timestamp-unreachable = Non è stata ottenuta alcuna marca temporale; le firme restano conservate. { $cause }
timestamp-refused = { $proxied ->
        [yes] { $cause } Se la causa è un’altra: Il servizio di marcatura { $host } ha rifiutato ({ $detail }); forse limita le richieste. Attenda, imposti timestamp.per_minute o aggiunga un secondo servizio.
       *[no] Il servizio di marcatura { $host } ha rifiutato ({ $detail }); forse limita le richieste. Attenda, imposti timestamp.per_minute o aggiunga un secondo servizio.
    }
timestamp-login = { $proxied ->
        [yes] { $cause } Altrimenti verifichi timestamp.user e la password.
       *[no] Il servizio di marcatura { $host } richiede un account valido ({ $detail }). Verifichi timestamp.user e la password.
    }
proxy-may-refuse = La richiesta a { $host } è passata dal proxy { $proxy }, che può averla bloccata ({ $detail }). Chieda al suo servizio informatico di consentirla.
issuer-not-served = { $host } non ha fornito alcun certificato ({ $detail }).
timestamp-invalid = { $proxied ->
        [yes] { $cause } Se la causa è un’altra: La risposta di { $host } non è una marca temporale valida ({ $detail }). Verifichi timestamp.url o usi un altro servizio.
       *[no] La risposta di { $host } non è una marca temporale valida ({ $detail }). Verifichi timestamp.url o usi un altro servizio.
    }
timestamp-unfit = { $clock ->
        [yes] L’orologio del servizio di marcatura o di questo computer è errato; non è stato pagato alcun emolumento. { $cause }
       *[no] Il certificato del servizio di marca temporale non è valido; non è stato pagato alcun emolumento. Usi un altro servizio (timestamp.url). Causa: { $cause }
    }
timestamp-unqualified = La marca temporale proviene da «{ $name }» (emittente «{ $issuer }»). L’elenco di fiducia non lo indica come qualificato e trust.roots non lo copre. { $allowed ->
        [yes] Non basta per un atto.
       *[no] Non è stato pagato alcun emolumento. Usi un servizio qualificato (timestamp.url) o ammetta questo con timestamp.allow_unqualified. petschaft doctor indica se l’elenco è caricato.
    }
timestamp-unjudged = Senza l’elenco di fiducia non si può giudicare se il servizio di marca temporale è qualificato. Un atto richiede una marca qualificata. Attivi l’elenco (trust.trusted_list) e lo confermi (petschaft trust).
timestamp-allowed = Nulla attesta che la marca temporale di «{ $name }» sia qualificata. Un atto richiede una marca qualificata.
