## Cards

card-no-module = Non è stato trovato alcun software per la carta. Installi quello del fornitore o imposti card.module.
card-module = Impossibile caricare il modulo { $path } ({ $detail }). Verifichi card.module o reinstalli il software a 64 bit della carta.
card-absent = Nessuna carta inserita. Inserisca la sua carta di firma.
card-named-absent = La carta «{ $name }» non è inserita. La inserisca o modifichi card.token.
card-no-certificate = La carta non contiene un certificato di firma adatto. Verifichi la carta e l’impostazione card.certificate.
card-ambiguous = Sono possibili più certificati: { $detail }. Ne scelga uno nelle impostazioni (card.token, card.certificate).
card-no-key = La carta non ha la chiave privata di questo certificato. Ne scelga un altro o contatti il fornitore.
card-unsupported = La carta non può creare la firma richiesta ({ $detail }). Aggiorni il software o contatti il fornitore.
card-removed = La carta è stata rimossa. La inserisca. { remedy-rerun }
card-hung = Il software della carta non risponde. Reinserisca la carta e riavvii Petschaft; ciò che è firmato resta conservato.
card-login = La carta ha rifiutato l’accesso senza motivo ({ $detail }). Un tentativo potrebbe essere stato usato; verifichi il PIN e i tentativi rimasti prima di riprovare.
card-error = La carta segnala un errore ({ $detail }). La reinserisca. { remedy-rerun }
card-wrong-signature = La firma della carta non corrisponde al certificato ed è stata scartata. Contatti il fornitore.
claim-needs-rsa = La sua chiave firma con { $detail }, ma la richiesta all’UPReg esige RSA semplice. Acceda con una chiave FIDO (upreg.auth = webauthn).
chain-incomplete = { $tried ->
        [yes] Non è stato possibile scaricare il certificato dell’emittente «{ $issuer }». { $cause } Può anche ottenerlo dal fornitore e aggiungerlo a trust.roots.
       *[no] Il certificato dell’emittente «{ $issuer }» non si trova; la catena è incompleta. Lo ottenga dal fornitore e lo aggiunga a trust.roots.
    }
pin-missing = { $again ->
        [yes] La carta ha perso l’accesso e il suo PIN non è stato inserito di nuovo. { remedy-rerun }
       *[no] Non è stato inserito alcun PIN; nulla è stato firmato. Uno script lo passa con --pin-stdin.
    }
pin-last-try = Il PIN non è stato usato, perché resta probabilmente un solo tentativo. Lo verifichi, poi lo digiti di persona o consenta il tentativo con --last-try.
pin-wrong = Il PIN è errato. Un tentativo è stato usato; dopo pochi la carta si blocca. Lo verifichi prima di riprovare.
pin-locked = Il PIN è bloccato. Lo sblocchi con il PUK nel software della carta.
pin-expired = Il PIN va prima cambiato. Lo cambi nel software della carta.
pin-too-short = Questo PIN è troppo corto per la carta. Nessun tentativo è stato usato; lo reinserisca.
signature-pin-missing = { $refused ->
        [yes] Manca il PIN di firma. La carta ha rifiutato al suo posto il PIN della carta; ciò è costato un tentativo e non sarà ripetuto. Con --pin-stdin il PIN di firma è la seconda riga.
       *[no] La chiave richiede il PIN di firma, che manca. Con --pin-stdin è la seconda riga.
    }
signature-pin-wrong = Il PIN di firma è errato; può differire dal PIN della carta. Un tentativo è stato usato. Lo verifichi prima di riprovare.
card-expiring = Il suo certificato scade il { $date }. Ne ordini uno nuovo e lo depositi di nuovo nell’UPReg.
card-expired = Il suo certificato è scaduto il { $date }. Ne ordini uno nuovo e lo depositi di nuovo nell’UPReg.
card-waiting = La carta è stata rimossa. La reinserisca entro { $count } secondi per continuare.
pin-final-try = { $counted ->
        [yes] Il PIN di firma è già stato rifiutato, e questo è probabilmente l’ultimo tentativo: un PIN errato lo blocca.
       *[no] È l’ultimo tentativo: un PIN errato blocca la carta.
    }
pin-count-low = È già stato inserito un PIN errato; restano pochi tentativi.
pin-unchecked = La carta era già sbloccata e non ha verificato il PIN. La estragga quando ha finito.
use-pin-pad = Inserisca il PIN sul lettore.
pin-card = PIN della carta
pin-signature = PIN di firma
certificate-facts = emesso da { $issuer }, numero di serie { $serial }, valido fino al { $date }
