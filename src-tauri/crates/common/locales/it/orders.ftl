## Orders and their numbers

sealed-otherwise = Questo file è già stato sigillato come { $name }, ma diversamente ({ $detail }). Un nuovo atto costa un nuovo emolumento (--again).
differs-conversion = conversione o riduzione
differs-language = lingua
differs-wording = testo
differs-place = luogo
differs-notary = nome del pubblico ufficiale
differs-visible = firma visibile
differs-options = verbalizzazione, firma visibile o sistema UPReg
namesake-sealed = Il repertorio contiene l’atto { $name } con lo stesso nome di file; non risulta se provenga da questo file. Li confronti. Un nuovo atto costa un nuovo emolumento (--again).
deed-unclaimed = Questo documento è già stato pagato come { $name }, dal file { $path }. Sigilli invece quel file, ovunque si trovi ora, oppure prelevi l’atto dal repertorio (petschaft register get) e tralasci questo file; è gratuito. Un nuovo atto costa un nuovo emolumento (--again).
original-of-unentered = Questo documento è già sigillato: { $path }. L’atto manca nel repertorio; lo iscriva (petschaft register add) e ricominci. Un nuovo atto costa un nuovo emolumento (--again).
answer-waiting = Questo documento è già stato pagato. La risposta dell’UPReg appartiene al file { $path }, che non si trova più lì. Sigilli quel file, ovunque sia ora; è gratuito. Se è andato perso, un nuovo atto costa un nuovo emolumento (--again --retry-uncertain).
earlier-deed = Lo stesso contenuto è già stato sigillato come { $name } ({ $signer }, { $host }). Questo sarà un ulteriore atto.
deed-renamed = L’atto è stato pagato quando il file si chiamava ancora { $name }. Se la pagina di verbalizzazione cita un nome, è quello.
timestamp-of-earlier-service = La marca temporale proviene da un servizio che non è più quello impostato. Se quel servizio non era adatto, elimini il file firmato e firmi di nuovo.
description-kept = Titolo e parti restano invariati nel repertorio. Li modifichi lì (petschaft register amend).
found-deed-entered = Questo atto mancava nel repertorio ed è ora iscritto come { $name }.
deed-unentered = { $path } è il Suo atto { $number } e manca nel repertorio. Il suo numero non sarà più assegnato. Lo iscriva (petschaft register add).
number-taken = Il numero { $number } appartiene già a { $name }; nulla è stato firmato o pagato. { $place ->
        [page] Figura sulla verbalizzazione di questo file: ricominci dall’originale.
       *[order] Il prossimo libero è { $next }.
    }
number-kept = Questo atto ha già il numero { $number } e lo mantiene.
number-on-page = La pagina di verbalizzazione del file reca già il numero { $number }. Ometta il numero nell’ordine.
verbal-of-other = La verbalizzazione è stata preparata per { $name }, ma firma { $signer }. Prepari l’originale per la persona che firma.
verbal-prepared = Il file è già preparato con una verbalizzazione (n. { $number }). Lo usi senza un’altra verbalizzazione, oppure prenda l’originale.
number-year-closed = Il numero della pagina di verbalizzazione appartiene all’anno { $year }, che è chiuso. Prepari di nuovo l’originale.
orders-missing = Il file degli ordini non è leggibile. { $cause }
orders-unreadable = { $path } non è un elenco di ordini. { $cause }
order-value = { $path }, riga { $line }: «{ $value }» non va bene per la colonna { $name }. Scriva: { $allowed }
order-shape = { $path }, riga { $line }, ha più celle che intestazioni. Metta tra virgolette i valori che contengono il separatore.
order-column = { $path } ha la colonna sconosciuta «{ $name }». Intendeva { $nearest }? La rinomini.
order-column-unknown = La colonna sconosciuta «{ $name }» viene ignorata.
order-number-twice = L’elenco indica più volte il numero { $number }. Lo riceve solo il primo atto di un pubblico ufficiale.
order-without-verbal = L’elenco indica un luogo o una lingua, ma non è ordinata alcuna verbalizzazione. Aggiunga la colonna verbal se l’atto deve riceverne una.
