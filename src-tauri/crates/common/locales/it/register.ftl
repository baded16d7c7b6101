## The register

entry-not-sealed = Il file non ha una conferma di ammissione e non viene iscritto. Lo sigilli prima.
entry-not-valid = Viene iscritto solo un atto valido. { $cause }
entry-exists = Questo file figura già nel repertorio come { $name }.
entry-number-taken = La pagina di verbalizzazione reca il numero { $number }, che nel repertorio appartiene già a un altro atto. Lo iscriva eventualmente come versione successiva di quell’atto.
entry-unknown = Nel repertorio non c’è l’atto «{ $name }». Indichi numero e anno, p. es. 17/2026.
book-ambiguous = Non è chiaro di quale libro si tratti. Inserisca la carta o indichi il pubblico ufficiale (--signer): { $known }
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
register-unready = L’anno resta aperto finché vi sono atti in attesa di iscrizione. { $cause }
register-behind = La banca dati è più vecchia del resto della cartella di lavoro. La prossima sigillatura o ricerca la aggiorna.
register-caught-up = Alla banca dati mancavano le ultime modifiche. Sono state riprese da register.trail.
register-recovered = { $count ->
        [one] Un atto mancava nel repertorio ed è stato reiscritto dalla sua copia
       *[other] { $count } atti mancavano nel repertorio e sono stati reiscritti dalle loro copie
    }, senza nome di file, titolo e parti. Gli atti senza pagina di verbalizzazione di Petschaft possono aver cambiato numero.
recovery-incomplete = Voci del protocollo che restano perse: { $count }. Possono riguardare atti senza copia. Li iscriva (petschaft register add) e confronti gli emolumenti con la fattura.
copy-unentered = La copia { $path } non figura nel repertorio e non ha potuto essere iscritta. { $cause }
number-differs = L’atto { $name } reca sulla pagina di verbalizzazione il numero { $page }, che ha già un altro atto.
register-not-empty = Il repertorio contiene già delle voci. Importi in una cartella di lavoro vuota (--home).
export-damaged = { $path } manca o non corrisponde alla somma di controllo; non è stato importato nulla. Usi un’esportazione completa.
year-closed = L’anno { $year } è chiuso e non accoglie altri atti. Lo iscriva eventualmente come versione successiva.
year-is-closed = Chiuso
year-not-over = L’anno { $year } non è finito. Lo chiuda l’anno prossimo.
year-open = L’anno { $year } ha { $count } numero/i in sospeso: { $deeds }. Completi questi atti o annulli i numeri (--void-open).
register-intact = Il repertorio è integro: protocollo, prove e { $count ->
        [one] un’iscrizione
       *[other] { $count } iscrizioni
    }.
year-deeds = Atti
year-versions = Versioni successive
year-numbers = Numeri
year-gaps = Lacune
year-open-numbers = Numeri in sospeso
year-void-numbers = Numeri annullati
year-free-numbers = Numeri di nuovo liberi
year-books = Libro
year-fees = Emolumenti
year-uncertain-fees = Altri emolumenti possibili
year-uncertain = Richieste incerte
year-lost-fees = Addebitato senza atto
fee-unknown = Non c’è alcun emolumento incerto «{ $name }». Ne prenda l’identificativo dall’elenco degli emolumenti (petschaft register fees).
fee-charged = In fattura
fee-not-charged = Non in fattura
receipt-title = Ricevuta
receipt-result = Esito
receipt-footer = Redatta da Petschaft { $version } il { $time }. È una nota per lo studio; fa fede la fattura di UPReg.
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
column-host = UPReg
logged-enter = { $name } iscritto
logged-renew = Prova rinnovata
logged-close = Anno { $name } chiuso
logged-get = { $name } rilasciato
logged-evidence = File di prova di { $name } rilasciato
logged-export = Repertorio esportato
logged-import = Repertorio importato
logged-recover = Repertorio ripristinato dopo una perdita fino alla voce { $name }
