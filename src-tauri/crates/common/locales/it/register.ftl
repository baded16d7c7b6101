## The register

entry-not-sealed = Il file non ha una conferma di ammissione e non viene iscritto. Lo sigilli prima.
entry-not-valid = Viene iscritto solo un atto valido. { $cause }
entry-exists = Questo file figura già nel repertorio come { $name }.
entry-unknown = Nel repertorio non c’è l’atto «{ $name }». Indichi numero e anno, p. es. 17/2026.
entry-not-covered = Nessuna marca d’archivio copre ancora l’atto { $name }. Rinnovi prima la prova (petschaft register renew).
reason-missing = Una versione successiva richiede un motivo. Lo indichi.
date-unreadable = «{ $detail }» non è una data. Scriva 31.12.2026 o 2026-12-31.
copy-missing = Manca il file dell’atto { $name }: { $path }. Lo ripristini da un backup o verifichi register.folder.
copy-altered = Il file dell’atto { $name } non corrisponde alla sua impronta: { $path }. Lo ripristini da un backup.
remedy-backup = Ripristini la cartella di lavoro da un backup o importi l’ultima esportazione in una vuota.
register-damaged = La banca dati del repertorio è danneggiata ({ $detail }). { remedy-backup }
log-damaged = Il protocollo del repertorio è stato alterato o troncato alla voce { $detail }. { remedy-backup }
index-damaged = L’indice del repertorio non corrisponde alla voce { $detail } del protocollo. Esporti il repertorio e lo importi in una cartella vuota.
evidence-damaged = La prova { $detail } manca o è stata alterata. { remedy-backup }
renewal-damaged = La marca d’archivio del { $time } non corrisponde al repertorio. { remedy-backup }
renewal-lapsed = Il certificato di una marca d’archivio è scaduto il { $date } prima del rinnovo. Rinnovi ora la prova.
renewal-untrusted = La marca temporale non vale come prova e non è stata conservata. { $cause }
renewal-due = Il certificato dell’ultima marca d’archivio scade il { $date }. Rinnovi prima la prova, con un servizio il cui certificato duri più a lungo.
renewal-uncovered = { $count ->
        [one] Un’iscrizione non è ancora coperta
       *[other] { $count } iscrizioni non sono ancora coperte
    } da una marca d’archivio.
renewal-current = Una marca d’archivio copre tutti gli atti. Il prossimo rinnovo è dovuto il { $date }.
renewal-not-needed = Il repertorio è vuoto; non c’è nulla da rinnovare.
register-busy = È in corso un lotto. Riprovi dopo.
register-postponed = Gli atti sono al sicuro, ma non ancora nel repertorio; saranno iscritti la prossima volta. { $cause }
register-not-empty = Il repertorio contiene già delle voci. Importi in una cartella di lavoro vuota (--home).
export-damaged = { $path } manca o non corrisponde alla somma di controllo; non è stato importato nulla. Usi un’esportazione completa.
year-closed = L’anno { $year } è chiuso e non accoglie altri atti. Lo iscriva eventualmente come versione successiva.
year-is-closed = Chiuso
year-not-over = L’anno { $year } non è finito. Lo chiuda l’anno prossimo.
register-intact = Il repertorio è integro: protocollo, prove e { $count ->
        [one] un’iscrizione
       *[other] { $count } iscrizioni
    }.
year-deeds = Atti
year-versions = Versioni successive
year-numbers = Numeri
year-gaps = Lacune
year-fees = Emolumenti
year-uncertain-fees = Altri emolumenti possibili
year-uncertain = Richieste incerte
column-year = Anno
column-number = Numero
column-version = Versione
column-sealed = Sigillato il
column-file = File
column-title = Titolo
column-parties = Parti
column-signer = Pubblico ufficiale
column-canton = Cantone
column-transaction = Transazione UPReg
column-fee = Emolumento (CHF)
column-remark = Osservazione
column-hash = SHA-256
logged-enter = { $name } iscritto
logged-renew = Prova rinnovata
logged-close = Anno { $name } chiuso
logged-get = { $name } rilasciato
logged-evidence = File di prova di { $name } rilasciato
logged-export = Repertorio esportato
logged-import = Repertorio importato
