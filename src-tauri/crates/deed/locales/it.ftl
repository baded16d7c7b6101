## Parts of other messages

on-page = { $page ->
        [0] { "" }
       *[other] Pagina { $page }:{ " " }
    }
remedy-pdfa = Lo esporti di nuovo come PDF/A (Word: Salva con nome, PDF, Opzioni, «Conforme a PDF/A») o lo faccia convertire (--convert).
remedy-export = Salvi o scansioni di nuovo il documento.
remedy-later = Riprovi più tardi.
remedy-network = Verifichi la connessione e il proxy, poi riprovi.
remedy-url = Verifichi l’impostazione upreg.url; la diagnostica (petschaft doctor) indica quale indirizzo risponde.
remedy-report = Aggiorni Petschaft; se non basta, segnali questo messaggio al progetto.
remedy-rerun = Ricominci; ciò che è firmato resta conservato.
remedy-sign-again = Faccia firmare di nuovo l’originale.
remedy-authority = Si rivolga alla sua autorità cantonale di vigilanza.
remedy-uncertain = L’emolumento di CHF 2 potrebbe essere stato addebitato. Ripeta solo se accetta un secondo emolumento (--retry-uncertain).
caa-facts = Emittente rilevato: «{ $issuer }». Record CAA di { $domain }: { $records }. Non è stato inviato nulla.

## Documents that are unfit

file-too-large = Il file supera 1 GiB. Scansioni a risoluzione più bassa o lo suddivida.
pdf-empty = Il file è vuoto. { remedy-export }
not-pdf = Questo non è un file PDF. Salvi il documento come PDF/A.
office-document = È un file Word o d’ufficio, non un PDF. Lo apra nel suo programma e lo salvi come PDF/A.
pdf-truncated = Il file è troncato. Lo copi o lo scarichi di nuovo.
pdf-broken-xref = La tabella dei riferimenti del file è danneggiata ({ $detail }). Petschaft può usare una copia riparata (--repair).
pdf-broken-signed = La tabella dei riferimenti è danneggiata ({ $detail }) e una riparazione distruggerebbe le firme. Chieda una copia integra.
pdf-damaged = Il PDF è danneggiato ({ $detail }). { remedy-export }
pdf-encrypted = Il PDF è cifrato o protetto da password, anche se si apre senza. Lo salvi senza protezione.
pdf-certified = Il PDF è certificato contro ogni modifica e non può essere firmato. Chieda una versione che consenta le firme.
pdf-locked = La firma «{ $field }» ha bloccato il PDF. Chieda una versione firmata senza blocco.
pdf-limit = Il PDF supera un limite di Petschaft ({ $detail }). { remedy-export }
not-pdfa = Il file non è PDF/A: i metadati XMP mancano o non lo dichiarano. { remedy-pdfa }
pdfa-part = Il file è PDF/A-{ $detail }; gli atti devono essere PDF/A-1 o PDF/A-2. Lo esporti così o lo faccia convertire (--convert).
pdfa-structure = La struttura del file non è quella di un PDF/A ({ $detail }). { remedy-pdfa }
pdfa-trailer-id = Nel trailer del file manca l’ID richiesto da PDF/A. { remedy-pdfa }
pdfa-filter = PDF/A non ammette la compressione { $detail }. { remedy-pdfa }
pdfa-metadata = I metadati sono illeggibili o contraddittori ({ $detail }). { remedy-pdfa }
pdfa-font = { on-page }Il carattere «{ $detail }» non è incorporato. { remedy-pdfa }
pdfa-colour = { on-page }Lo spazio colore { $detail } è usato senza un profilo di output adatto. { remedy-pdfa }
pdfa-transparency = { on-page }La trasparenza è usata in un modo vietato da questo livello PDF/A ({ $detail }). { remedy-pdfa }
pdfa-graphics = { on-page }Un elemento grafico usa «{ $detail }», vietato in PDF/A. { remedy-pdfa }
pdfa-action = { on-page }Il file contiene un’azione o uno script vietato in PDF/A ({ $detail }). { remedy-pdfa }
pdfa-attachment = Questo livello PDF/A non ammette l’allegato «{ $detail }». Lo rimuova o lo sigilli separatamente.
pdfa-annotation = { on-page }Un’annotazione ({ $detail }) è nascosta, non stampabile o vietata in PDF/A. { remedy-pdfa }
pdfa-form = L’aspetto del modulo dipende dal visualizzatore ({ $detail }), il che è vietato in PDF/A. { remedy-pdfa }
pdfa-layers = PDF/A-1 non ammette livelli. { remedy-pdfa }
pdfa-verapdf = veraPDF respinge il file: { $detail }. { remedy-pdfa }
page-not-a4 = La pagina { $page } misura { $detail }; la pagina di verbalizzazione dev’essere A4 verticale. Ne aggiunga una (--verbal).
text-character = Il carattere { $detail } non è disponibile. Modifichi il modello, il nome o il nome del file.
text-too-long = Il testo supera il terzo superiore della pagina di verbalizzazione di { $count ->
        [one] una riga
       *[other] { $count } righe
    }. Accorci il modello o sposti la firma in basso.
verbal-on-signed = Il file contiene firme. Con una pagina in più restano integre per la versione firmata, ma i validatori segnaleranno una modifica successiva. Se lo desidera, lo consenta (--verbal-on-signed).
convert-signed = Il file non è PDF/A e la conversione distruggerebbe le firme. Converta l’originale e lo faccia firmare di nuovo.
convert-failed = Ghostscript non ha potuto convertire il file ({ $detail }). Lo esporti come PDF/A dall’origine.
not-signed = Manca la firma del pubblico ufficiale. Firmi prima il file o lo sigilli con la carta.
notary-timestamp-missing = La firma del pubblico ufficiale non ha una marca temporale valida. Firmi di nuovo con una marca temporale qualificata.
hash-not-allowed = L’UPReg non accetta firme con { $detail }. Firmi di nuovo con SHA-256.
later-validation-data = Dopo la firma sono stati aggiunti dati di convalida (DSS o marca temporale), cosa che l’UPReg vieta. Petschaft può sigillare una copia ridotta alla versione firmata (--drop-later-revisions).
sealed-but-invalid = Il file reca un sigillo, ma non è un atto valido. { $cause }

## Findings of verification

no-signature = Il file non contiene firme.
signature-altered = Il contenuto firmato è stato alterato dopo la firma. Chieda il file inalterato.
signature-broken = La firma è danneggiata o falsificata ({ $detail }). { remedy-sign-again }
signature-coverage = La firma non copre un’intera versione del file. { remedy-sign-again }
signature-unsupported = Petschaft non può verificare questo tipo di firma ({ $detail }). Usi il validatore della Confederazione.
signature-no-certificate = Nel file manca il certificato del firmatario. { remedy-sign-again }
timestamp-broken = La marca temporale della firma non è valida ({ $detail }). { remedy-sign-again }
certificate-expired = Il certificato di «{ $name }» è scaduto il { $time }. Una firma richiede un certificato valido.
certificate-not-yet-valid = Il certificato di «{ $name }» vale solo dal { $time }. Verifichi l’orologio o firmi più tardi.
certificate-revoked = Il certificato di «{ $name }» è stato revocato il { $time }. Una firma richiede un certificato valido.
certificate-usage = Il certificato di «{ $name }» non è destinato alle firme. Usi il certificato di firma.
chain-constraint = «{ $name }» non era autorizzato a emettere un certificato di questa catena. Non faccia affidamento sulla firma.
changed-after-signature = Il documento è stato modificato dopo la firma. Usi la versione firmata o lo faccia firmare di nuovo.
changed-before-seal = Tra la firma del pubblico ufficiale e il sigillo è stato modificato o aggiunto qualcosa. Chieda un nuovo esemplare.
changed-after-seal = Il file è stato modificato dopo il sigillo. Chieda il file inalterato.
seal-name = Il sigillo è di «{ $name }», non dell’UPReg. Non vi faccia affidamento.
seal-serial = Il sigillo non indica il certificato con cui ha firmato il pubblico ufficiale. Non vi faccia affidamento.
valid-deed = Questo atto è valido; è firmato da { $name }.
valid-signatures = { $count ->
        [one] La firma è valida
       *[other] Le { $count } firme sono valide
    }, ma il file non ha una conferma di ammissione.
summary-invalid = Non valido. { $cause }
summary-indeterminate = Non è possibile concludere qui. { $cause }
no-timestamp = La firma non ha marca temporale; è valutata alla data odierna.
not-qualified = Il certificato del pubblico ufficiale non risulta qualificato.
weak-algorithm = La firma si basa su { $detail }, oggi troppo debole per escludere una falsificazione.
certificate-untrusted = Il certificato di «{ $name }» risale a «{ $issuer }», di cui questo computer non si fida. Usi l’elenco di fiducia svizzero o completi trust.roots.
certificate-revoked-later = Il certificato di «{ $name }» è stato revocato il { $time }, dopo la firma.
chain-unknown-extension = Il certificato di «{ $name }» ha una restrizione che Petschaft non può valutare. Usi il validatore della Confederazione.
revocation-not-offered = L’emittente non pubblica uno stato di revoca per «{ $name }».
revocation-unreachable = Non è stato possibile sapere se il certificato di «{ $name }» è stato revocato. { remedy-later }
revocation-offline = Offline non è noto se il certificato di «{ $name }» sia stato revocato. Verifichi di nuovo online.
annotated-after-signature = Dopo una firma sono stati modificati annotazioni o campi. Confronti con la versione firmata.
possible-cantonal-seal = «{ $name }» ha firmato dopo il sigillo. Può trattarsi di un sigillo cantonale; in tal caso aggiunga il certificato a trust.cantonal_seals.
trusted-list-unconfirmed = L’elenco di fiducia svizzero è usato solo dopo la conferma del firmatario (Impostazioni o petschaft trust).
trusted-list-stale = Non c’è una copia aggiornata dell’elenco di fiducia svizzero. Verifichi online per ottenerla.
trusted-list-unavailable = Impossibile scaricare l’elenco di fiducia svizzero ({ $detail }). { remedy-network }
trusted-list-invalid = La firma dell’elenco di fiducia scaricato non è valida; l’elenco non è usato ({ $detail }). { remedy-later }
rule-signature = La firma del pubblico ufficiale è valida
rule-seal = Il sigillo è dell’UPReg ed è valido
rule-serial = Il sigillo indica il certificato del pubblico ufficiale
rule-between = Nessuna modifica tra firma e sigillo
rule-after = Dopo il sigillo seguono solo sigilli cantonali
verdict-valid = valido
verdict-indeterminate = indeterminato
verdict-invalid = non valido
kind-signature = Firma
kind-seal = Sigillo dell’UPReg
kind-cantonal-seal = Sigillo cantonale
kind-timestamp = Marca temporale del documento
confirmed-function = Funzione «{ $function }» nel Cantone { $canton } (dominio { $domain }), organizzazione { $organisation }
confirmed-transaction = Transazione UPReg { $id }
detail-intact = Integra
detail-covers = Copre
detail-later = Modifiche successive
detail-time = Marca temporale
detail-chain = Catena
detail-trusted = Attendibile
detail-revocation = Revoca
detail-qualified = Qualificata
detail-algorithm = Procedimento
covers-revision = l’intera versione { $number }
covers-part = solo una parte
status-not-offered = non pubblicata
status-not-revoked = non revocato al momento della firma
status-revoked = revocato
change-signature = firma
change-timestamp = marca temporale
change-validation-data = dati di convalida
change-metadata = metadati
change-form = campi del modulo
change-annotation = annotazioni
change-content = contenuto
report-title = Rapporto di verifica
report-rules = Condizioni dell’art. 17 OAPuE-DFGP
report-confirmation = Conferma di ammissione
report-footer = Verificato il { $time } con Petschaft { $version }. Questo non è un rapporto del validatore della Confederazione.

## Files and batches

file-missing = { $path } non esiste. Verifichi il percorso.
file-unreadable = { $path } non è leggibile ({ $detail }). Verifichi i permessi e chiuda i programmi che lo usano.
not-writable = Impossibile scrivere { $path } ({ $detail }). Scelga un’altra cartella (--out) o verifichi i permessi.
disk-full = Manca spazio per { $path } ({ $detail }). Liberi spazio. { remedy-rerun }
output-exists = { $path } esiste già e non viene mai sovrascritto. Lo sposti o scelga un’altra cartella.
output-collision = Il risultato avrebbe lo stesso nome di quello di { $path }. Rinomini uno dei due o indichi la cartella comune.
input-changed = Il file è cambiato dopo il controllo e non è stato firmato. Lo esamini e ricominci.
earlier-output-missing = Questo file è già stato sigillato, ma { $path } manca. Riprenda l’atto dal repertorio o lo sigilli con un nuovo emolumento (--again).
twin-unfinished = Un altro file del lotto ha lo stesso contenuto e non è stato completato. Si occupi prima di quello.
ghostscript-missing = La conversione in PDF/A richiede Ghostscript. Lo installi da ghostscript.com o dal gestore di pacchetti, oppure imposti documents.ghostscript.
verapdf-failed = veraPDF ({ $path }) non ha dato alcun esito: { $detail }. Verifichi l’impostazione documents.verapdf.
signature-too-large = La firma supera lo spazio previsto ({ $detail }). { remedy-report }
internal = Si è verificato un errore interno. { remedy-report }
answer-lost = Il sigillo è stato richiesto, ma la risposta non è arrivata. { remedy-uncertain } Causa: { $cause }
answer-unusable = La risposta dell’UPReg non produce un atto valido; non è stato scritto alcun file. { remedy-uncertain } Causa: { $cause }
uncertain-before = Il sigillo è stato richiesto il { $time }, ma non è stata conservata alcuna risposta. { remedy-uncertain }
too-many-uncertain = Più richieste di sigillo di seguito sono fallite; il lotto è stato fermato per evitare altri emolumenti. { $cause }
done-before = È già stato fatto; nulla è stato firmato o pagato di nuovo.
already-sealed = Il file è già sigillato; non c’è nulla da fare.
own-output = È il risultato precedente del file accanto. Lo scelga da solo per elaborarlo.
cancelled = Annullato. Ciò che è firmato resta conservato; ricominci per continuare.
declined = Non confermato; nulla è stato firmato o pagato. Uno script conferma con --yes.
database-error = La banca dati nella cartella di lavoro non è utilizzabile ({ $detail }). Verifichi disco e permessi o ripristini un backup. Non la cancelli: registra ciò che è stato pagato.
database-newer = La banca dati proviene da una versione più recente. Aggiorni Petschaft.
no-inputs = Non è stato trovato alcun file PDF. Verifichi la cartella.
cannot-open = L’apertura non è riuscita ({ $detail }). Lo apra manualmente.
waiting-for-batch = È in corso un altro lotto. Petschaft attende che termini.
several-signers = Gli atti sono di { $count } firmatari. Ognuno ha una propria sessione.
pdfa-tagging = Il file dichiara il livello PDF/A a, ma i tag sono incompleti ({ $detail }). Soddisfa il livello b, che basta.
pdfa-unicode = { on-page }Il carattere «{ $detail }» non ha la mappatura Unicode del livello dichiarato. Il livello b basta.
pdfa-verapdf-level = Secondo veraPDF il file soddisfa il livello b, che basta, ma non quello dichiarato: { $detail }.
verbal-not-blank = Il terzo centrale della pagina { $page } non è vuoto; la conferma lo coprirà. Aggiunga se necessario una pagina di verbalizzazione (--verbal).
verbal-sample = La formula è l’esempio di Petschaft. La verifichi secondo il suo diritto cantonale e adatti il modello.
verbal-no-place = Non è impostato alcun luogo; la formula indica il Cantone. Imposti notary.place.
verbal-after-signatures = Dopo le firme del file viene aggiunta una pagina. I validatori la segnaleranno come modifica successiva.
repaired = Viene usata una copia riparata. L’originale resta invariato.
converted = Viene usata una copia in PDF/A-2b. L’originale resta invariato.
convert-differs = Queste pagine della copia differiscono dall’originale o non sono confrontabili: { $detail }. Le esamini prima di firmare.
convert-dropped-attachments = Nella copia { $count ->
        [one] manca un allegato
       *[other] mancano { $count } allegati
    } dell’originale.
revisions-dropped = I dati di convalida dopo la firma sono omessi nella copia sigillata.
signing-sealed = Il file è un atto sigillato. Con un’ulteriore firma la copia non sarà più riconosciuta come tale.
changed-since-shown = Il file è cambiato dopo la visualizzazione ed è stato ricontrollato. Lo esamini prima di firmare.
sealed-before = Questo contenuto è già stato sigillato. L’atto è stato riscritto senza nuovo emolumento.
same-content = Il contenuto è quello di { $path }; il risultato è stato copiato senza emolumento.
sandbox-failed = L’ambiente di prova non si è avviato ({ $detail }). Scelga una cartella vuota.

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
card-login = La carta ha rifiutato l’accesso senza motivo ({ $detail }). Un tentativo potrebbe essere stato usato; verifichi il PIN e i tentativi rimasti prima di riprovare.
card-error = La carta segnala un errore ({ $detail }). La reinserisca. { remedy-rerun }
card-wrong-signature = La firma della carta non corrisponde al certificato ed è stata scartata. Contatti il fornitore.
claim-needs-rsa = Questa carta firma con { $detail }, ma la richiesta all’UPReg esige RSA semplice. Acceda con una chiave FIDO (upreg.auth = webauthn).
chain-incomplete = Il certificato dell’emittente «{ $issuer }» non si trova; la catena è incompleta. Lo ottenga dal fornitore e lo aggiunga a trust.roots.
pin-missing = Non è stato inserito alcun PIN; nulla è stato firmato. Uno script lo passa con --pin-stdin.
pin-wrong = Il PIN è errato. Un tentativo è stato usato; dopo pochi la carta si blocca. Lo verifichi prima di riprovare.
pin-locked = Il PIN è bloccato. Lo sblocchi con il PUK nel software della carta.
pin-expired = Il PIN va prima cambiato. Lo cambi nel software della carta.
pin-too-short = Questo PIN è troppo corto per la carta. Nessun tentativo è stato usato; lo reinserisca.
signature-pin-missing = La chiave richiede il PIN di firma, che manca. Con --pin-stdin è la seconda riga.
signature-pin-wrong = Il PIN di firma è errato; può differire dal PIN della carta. Un tentativo è stato usato. Lo verifichi prima di riprovare.
card-expiring = Il certificato della carta scade il { $date }. Ne ordini uno nuovo e lo depositi di nuovo nell’UPReg.
card-expired = Il certificato della carta è scaduto il { $date }. Ne ordini uno nuovo e lo depositi di nuovo nell’UPReg.
card-waiting = La carta è stata rimossa. La reinserisca entro { $count } secondi per continuare.
pin-final-try = È l’ultimo tentativo: un PIN errato blocca la carta.
pin-count-low = È già stato inserito un PIN errato; restano pochi tentativi.
use-pin-pad = Inserisca il PIN sul lettore.
pin-card = PIN della carta
pin-signature = PIN di firma
certificate-facts = emesso da { $issuer }, numero di serie { $serial }, valido fino al { $date }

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
timestamp-unreachable = Non è stata ottenuta alcuna marca temporale; le firme della carta restano conservate. { $cause }
timestamp-refused = Il servizio di marcatura { $host } ha rifiutato ({ $detail }); forse limita le richieste. Attenda, imposti timestamp.per_minute o aggiunga un secondo servizio.
timestamp-login = Il servizio di marcatura { $host } richiede un account valido ({ $detail }). Verifichi timestamp.user e la password.
timestamp-invalid = La risposta di { $host } non è una marca temporale valida ({ $detail }). Verifichi timestamp.url o usi un altro servizio.

## UPReg

upreg-not-found = L’UPReg non conosce questo indirizzo ({ $detail }). { remedy-url }
upreg-method = L’UPReg non accetta questo tipo di richiesta ({ $detail }). { remedy-report }
upreg-media-type = L’UPReg non accetta il formato della richiesta ({ $detail }). { remedy-report }
upreg-parameter = L’UPReg contesta un valore ({ $detail }). Verifichi Cantone, dominio e servizio di marcatura.
upreg-hash-mismatch = Secondo l’UPReg la firma non corrisponde al documento ({ $detail }). { remedy-sign-again }
upreg-signature-unreadable = L’UPReg non riesce a leggere la firma ({ $detail }). Firmi di nuovo l’originale, se necessario con un altro programma.
upreg-revision = L’UPReg contesta il numero di revisione ({ $detail }). Provi l’altro valore di upreg.revision.
upreg-wrong-state = L’UPReg attendeva un altro passo; forse l’accesso non era concluso ({ $detail }). { remedy-rerun }
upreg-provider = L’UPReg non conosce il fornitore ({ $detail }). Corregga o rimuova upreg.provider_id.
upreg-too-many = Dal suo studio sono aperte troppe transazioni ({ $detail }). Attenda dieci minuti. { remedy-rerun }
upreg-session-expired = La sessione presso l’UPReg continua a scadere ({ $detail }). { remedy-rerun }
upreg-login-expired = L’accesso all’UPReg è scaduto ({ $detail }). { remedy-rerun }
upreg-certificate-shared = Nell’UPReg questo certificato è assegnato anche a un’altra persona ({ $detail }). { remedy-authority }
upreg-certificate-unknown = L’UPReg non conosce nessuno con questo certificato ({ $detail }). Lo depositi nell’UPReg; anche un certificato rinnovato va ridepositato.
upreg-no-function = L’UPReg non ha una funzione attiva per questo certificato ({ $detail }). Verifichi Cantone e dominio. { remedy-authority }
upreg-signed-too-early = La firma è anteriore all’applicazione dell’ordinanza a questo registro ({ $detail }). { remedy-sign-again }
upreg-wrong-person = L’atto non è stato firmato dalla persona che ha effettuato l’accesso ({ $detail }). Acceda come firmatario.
upreg-internal = L’UPReg ha un errore interno ({ $detail }). { remedy-later }
upreg-answer = La risposta non è quella attesa dall’UPReg ({ $detail }). { remedy-network }
reason-image-mismatch = La conferma dell’UPReg non corrisponde alla sua immagine. Non è stato pagato alcun emolumento. { remedy-later }
reason-serial-mismatch = La conferma dell’UPReg indica un certificato diverso da quello del firmatario. Non è stato pagato alcun emolumento. { remedy-later }
stamp-unusable = L’immagine dell’UPReg non può essere collocata ({ $detail }). Non è stato pagato alcun emolumento. { remedy-report }
seal-name-unexpected = Il server sigillerebbe come «{ $name }», che non è il nome dell’UPReg. Non è stato pagato alcun emolumento. Verifichi upreg.url e trust.seal_name.
http-bad-request = Il server ritiene errata la richiesta ({ $detail }). { remedy-report }
http-forbidden = L’accesso all’UPReg è vietato ({ $detail }). Chieda all’informatica se un firewall lo blocca.
http-not-found = All’indirizzo dell’UPReg non risponde nulla ({ $detail }). { remedy-url }
http-method = Il server non accetta questo tipo di richiesta ({ $detail }). { remedy-url }
http-timeout = Secondo il server la sessione è terminata ({ $detail }). { remedy-rerun }
http-conflict = Il server segnala un conflitto nel registro ({ $detail }). { remedy-authority }
http-media-type = Il server non accetta il formato della richiesta ({ $detail }). { remedy-url }
http-too-many = Il server riceve troppe richieste ({ $detail }). { remedy-later }
http-server-error = Il server ha un errore ({ $detail }). { remedy-later }
http-unavailable = L’UPReg non è al momento disponibile ({ $detail }). { remedy-later }
http-unexpected = La risposta non viene dall’UPReg, forse da un proxy ({ $detail }). { remedy-network }
smaller-sessions = L’UPReg chiede meno transazioni. Dopo una pausa si continua con { $count } alla volta.
list-stored = Viene mostrato l’elenco dei Cantoni salvato. { $cause }

## The login in the browser

login-listener = Petschaft non può attendere il ritorno del browser ({ $detail }). Lo consenta nel firewall per questo computer.
login-cancelled = L’accesso è stato annullato nel browser. { remedy-rerun }
login-failed = L’accesso non è riuscito; la pagina dell’UPReg ne indica il motivo («{ $detail }»). { remedy-rerun }
login-timeout = Il tempo per l’accesso è scaduto. { remedy-rerun }
login-not-seen = L’UPReg non ha ancora ricevuto l’accesso. Lo concluda nel browser.
browser-login = Acceda all’UPReg nel browser come { $name }, per { $count ->
        [one] un atto
       *[other] { $count } atti
    }.
browser-warning = Dopo l’accesso il browser può avvertire che il certificato di «localhost» non è attendibile. Si tratta di Petschaft su questo computer. Può ignorare questo solo avviso, oppure tornare qui e continuare.
page-start = Verso l’UPReg
page-start-text = Petschaft la porta all’accesso dell’UPReg. Se non succede nulla, usi il pulsante.
page-button = Vai all’accesso
page-authenticated = Accesso riuscito
page-authenticated-text = Petschaft sta sigillando i suoi atti. Può chiudere questa scheda.
page-cancelled = Accesso annullato
page-cancelled-text = Non viene sigillato altro; ciò che è firmato resta conservato. Può chiudere questa scheda.
page-failed = L’accesso non è riuscito
page-failed-text = Ciò che è firmato resta conservato. Ricominci in Petschaft.

## Settings

home-unknown = Non è stata trovata una cartella di lavoro. Ne indichi una con --home.
settings-syntax = { $path }, riga { $line }, non è TOML valido ({ $detail }). Metta il testo tra virgolette diritte, come canton = "BE".
setting-type = L’impostazione { $key } ha un valore di tipo errato ({ $detail }). Lo corregga.
setting-invalid = Il valore di { $key } non è ammesso. Valori possibili: { $allowed }
setting-missing = Manca l’impostazione { $key }. La inserisca nelle impostazioni o con: petschaft config set { $key } …
no-such-setting = L’impostazione { $key } non esiste. Intendeva { $nearest }?
setting-unknown = L’impostazione sconosciuta { $key } è ignorata. Intendeva { $nearest }?
profile-unknown = Il profilo «{ $name }» non esiste. Profili esistenti: { $known }
certificate-file = { $path } manca o non contiene certificati. Corregga il percorso nelle impostazioni; PEM e DER sono ammessi.
text-encoding = { $path }, riga { $line }, non è né UTF-8 né UTF-16. Salvi il file con la codifica UTF-8.
text-too-large = { $path } supera 16 MiB. Verifichi che sia il file giusto.
template-placeholder = Il modello { $path } contiene il segnaposto sconosciuto { $name }. Sono possibili: { $known }
template-empty = Il modello { $path } è vuoto. Lo scriva o elimini il file per riavere l’esempio.
picture-unusable = L’immagine della firma non è utilizzabile ({ $detail }). Scelga un file PNG in signature.picture.
verbal-on-presigned = La pagina di verbalizzazione non può essere aggiunta dopo la firma. La aggiunga prima.
secret-missing = Nel portachiavi manca il segreto per { $name } ({ $detail }). Lo inserisca nelle impostazioni o con «petschaft config secret { $name }», oppure imposti { $variable }.
keyring-unavailable = Il portachiavi di sistema non è utilizzabile ({ $detail }). Lo sblocchi o imposti la variabile { $variable }.
trust-signer = L’elenco di fiducia svizzero è firmato da:
trust-confirmed = Ha confermato questo firmatario.
trust-as-reported = È l’impronta che una fonte terza indica per l’elenco. La confronti con quella pubblicata dalla Confederazione.
trust-not-as-reported = Petschaft non conosce questa impronta. La confermi solo se la Confederazione pubblica la stessa.

## Diagnostics

check-settings = Impostazioni
check-modules = Software della carta
check-card = Carta
check-proxy = Proxy
check-dns = DNS
check-tls = TLS
check-caa = CAA
check-ping = UPReg
check-list = Cantone e dominio
check-timestamp = Servizio di marcatura
check-clock = Orologio
check-trust = Elenco di fiducia
check-ghostscript = Ghostscript
clock-wrong = L’orologio di questo computer sbaglia di circa { $count } minuti. Attivi la regolazione automatica.
doctor-skipped = Non verificato.
doctor-found = { $detail }
doctor-card = { $name }, valido fino al { $date }
doctor-proxy = Tramite { $detail }
doctor-system-proxy = Secondo le impostazioni di sistema.
doctor-no-proxy = Non ne viene usato alcuno.
doctor-tls = Il certificato di { $host } è valido.
doctor-caa = L’emittente è ammesso: { $detail }
doctor-ping = Risponde all’indirizzo { $detail }
doctor-other-root = L’UPReg risponde sotto un altro percorso. Imposti upreg.url su { $detail }
doctor-list = Entrambi figurano nell’elenco dell’UPReg.
doctor-timestamp = Ha fornito una marca temporale valida: { $time }
doctor-clock = Concorda con il servizio di marcatura.
doctor-trust = Aggiornato; il firmatario è confermato.
doctor-own-roots = Disattivato nelle impostazioni.

## The Verbal page's sample wording

template-note = ESEMPIO. Verifichi la formula secondo il suo diritto cantonale prima di usarla.
    La prima riga è il titolo. Le righe che iniziano con # sono omesse. Segnaposto:
verbal-closing = N. { $number } · { $place }, { $date }
    Il pubblico ufficiale: { $notary }
verbal-deed-copy = Copia autentica elettronica
verbal-deed-copy-text = Attesto che la presente copia elettronica ({ $file }, pagine che precedono questa: { $pages }) è conforme all’originale cartaceo.
verbal-register-extract = Estratto di un registro pubblico
verbal-register-extract-text = Attesto che il presente estratto ({ $file }, pagine che precedono questa: { $pages }) è conforme alle iscrizioni odierne nel registro.
verbal-paper-copy = Copia autenticata di un documento cartaceo
verbal-paper-copy-text = Certifico che la presente copia elettronica ({ $file }, pagine che precedono questa: { $pages }) è conforme al documento cartaceo esibitomi.
verbal-electronic-copy = Copia autenticata di un documento elettronico
verbal-electronic-copy-text = Certifico che la presente copia ({ $file }, pagine che precedono questa: { $pages }) è conforme al documento elettronico consegnatomi.
    { $verification }
verbal-handwritten-signature = Autenticazione di una firma autografa
verbal-handwritten-signature-text = Certifico che la firma autografa sul documento qui riprodotto ({ $file }, pagine che precedono questa: { $pages }) è stata apposta o riconosciuta davanti a me dalla persona indicata, di cui ho accertato l’identità.
verbal-electronic-signature = Autenticazione di una firma elettronica
verbal-electronic-signature-text = Certifico che la firma elettronica su questo documento ({ $file }, pagine che precedono questa: { $pages }) è stata apposta o riconosciuta davanti a me dalla persona indicata, di cui ho accertato l’identità.
    { $verification }
verbal-unsigned = Il documento non reca firme elettroniche.
verbal-verified = Esito della verifica delle firme: { $verdict } ({ $signatures }).
visible-signed-by = Firmato elettronicamente da

## Words that the window and the command line share

word-yes = sì
word-no = no
word-none = nessuna
word-unknown = sconosciuto
word-note = Nota
word-error = Errore
status-ready = Pronto
status-not-ready = Non pronto
status-sealed = Sigillato
status-signed = Firmato
status-skipped = Saltato
status-refused = Respinto
status-failed = Non riuscito
status-uncertain = Incerto
progress-checking = Controllo
progress-signing = Firma
progress-sealing = Sigillatura
propose-seal = { $count ->
        [one] Un atto
       *[other] { $count } atti
    } da sigillare per { $name }.
propose-sign = { $count ->
        [one] Un documento
       *[other] { $count } documenti
    } da firmare come { $name }.
propose-fee = L’UPReg addebita CHF { $fee }.
summary-fee = Emolumento: CHF { $fee }
summary-stopped = Il lotto si è fermato
practice-banner = Esercizio: nulla qui ha effetto giuridico e nulla viene addebitato.

## The command line

cli-go-on = Continuare? (sì/no)
cli-stopping = Arresto al termine delle chiamate in corso…
cli-browser-wait = Ha { $count ->
        [one] un minuto
       *[other] { $count } minuti
    }. Se dopo l’accesso non succede nulla, prema Invio. Ctrl-C annulla.
cli-see-copy = Esamini la copia prima di continuare: { $path }
cli-signature-pin-or-same = PIN di firma (solo Invio se la carta ha un unico PIN)
cli-secret = Password o chiave
cli-trust-accept = Per confermare: petschaft trust --accept { $fingerprint }
sandbox-ready = L’ambiente di prova resta attivo fino a Ctrl-C. Il PIN della carta è { $pin }. In un altro terminale provi:
sandbox-no-card = SoftHSM non è installato; non c’è quindi una carta. Lo installi (pacchetto softhsm2) o si eserciti nella finestra.
help = Firma atti pubblici e vi appone la conferma di ammissione dell’UPReg
help-seal = Firmare e sigillare atti (CHF 2 ciascuno)
help-sign = Solo firmare, qualsiasi PDF
help-check = Indicare se i file verrebbero sigillati e, se no, perché
help-verify = Verificare atti e altri PDF firmati
help-cards = Elencare le carte e i loro certificati
help-cantons = Elencare Cantoni e domini dell’UPReg
help-doctor = Verificare carta, rete e impostazioni
help-trust = Mostrare o confermare il firmatario dell’elenco di fiducia
help-templates = Scrivere i modelli di formula nella cartella di lavoro
help-config = Mostrare o modificare le impostazioni
help-config-show = Mostrare tutte le impostazioni in vigore
help-config-get = Mostrare un’impostazione
help-config-set = Modificare un’impostazione
help-config-unset = Rimuovere un’impostazione
help-config-secret = Salvare una password o una chiave nel portachiavi
help-sandbox = Avviare un UPReg di prova su questo computer
help-completions = Stampare lo script di completamento di una shell
help-manual = Stampare la pagina di manuale
option-home = La cartella con impostazioni e banca dati (o PETSCHAFT_HOME)
option-profile = Un insieme di impostazioni con nome
option-language = La lingua dei messaggi
option-json = Stampare un oggetto JSON per riga
option-paths = File o cartelle
option-out = La cartella di destinazione; altrimenti accanto all’originale
option-yes = Non chiedere conferma
option-pin-stdin = Leggere il PIN dall’input standard
option-presigned = Non firmare: l’ultima firma è quella del pubblico ufficiale
option-drop-later-revisions = Sigillare una copia senza i dati di convalida successivi
option-retry-uncertain = Ripetere gli atti senza risposta; può costare un secondo emolumento
option-again = Sigillare di nuovo, a pagamento, ciò che lo è già stato
option-convert = Convertire con Ghostscript ciò che non è PDF/A
option-repair = Usare una copia riparata di un file danneggiato non firmato
option-visible = Mostrare la firma sulla pagina di verbalizzazione
option-verbal = Aggiungere una pagina di verbalizzazione di questo tipo
option-verbal-language = La lingua della pagina di verbalizzazione
option-verbal-on-signed = Aggiungere la pagina anche ai file firmati
option-place = Il luogo sulla pagina di verbalizzazione
option-first-number = Il numero del primo atto; altrimenti il prossimo libero
option-offline = Non scaricare nulla
option-report = Scrivere un rapporto stampabile in questo PDF
option-accept = Confermare il firmatario con questa impronta
option-key = Il nome di un’impostazione, p. es. notary.canton
option-value = Il nuovo valore
option-secret = Quale segreto; è letto dal terminale o dall’input standard
option-dir = La cartella dell’ambiente di prova
option-deeds = Quanti atti d’esempio creare
option-delay = Millisecondi aggiunti a ogni richiesta
option-distinct-stamps = Dare a ogni conferma un’immagine propria
option-shell = La shell
pdfa-signature-appearance = La firma invisibile «{ $detail }» non ha l’aspetto che PDF/A-1 richiede formalmente. Nulla di visibile ne risente. Per evitarlo firmi in modo visibile o usi PDF/A-2.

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
help-register = Trovare, provare e conteggiare gli atti sigillati
help-register-find = Cercare in nomi, titoli, parti e numeri
help-register-show = Mostrare un’iscrizione, dopo il controllo del file
help-register-history = Mostrare tutte le versioni di un atto
help-register-get = Rilasciare il file di un atto, dopo il controllo
help-register-add = Verificare e iscrivere atti sigillati altrove
help-register-amend = Modificare titolo o parti, come versione successiva
help-register-renew = Coprire tutti gli atti con una marca d’archivio
help-register-evidence = Scrivere il file di prova di un atto (RFC 4998)
help-register-report = Mostrare numero, lacune ed emolumenti di un anno
help-register-close = Chiudere un anno passato
help-register-export = Scrivere l’intero repertorio in una cartella vuota
help-register-import = Ricostruire un repertorio vuoto da un’esportazione
help-register-log = Mostrare il protocollo
help-register-check = Verificare protocollo, copie e prove
option-text = Parole da cercare; * e ? sono caratteri jolly
option-from = Sigillato da questo giorno
option-until = Sigillato fino a questo giorno
option-limit = Al massimo questo numero
option-deed = Numero e anno, p. es. 17/2026
option-target = Il file o la cartella di destinazione
option-title = Un titolo per il repertorio
option-party = Una parte, per il repertorio; ripetibile
option-replaces = L’atto di cui questa è una versione successiva
option-reason = Il motivo della versione successiva
option-force = Rinnovare anche se non è dovuto
option-year = L’anno
option-csv = Scrivere anche la tabella dell’anno per Excel
option-folder = La cartella dell’esportazione

## Swisscom's Registration Authority

ra-field-missing = Manca il campo { $field }. Lo compili, p. es.: { $example }
ra-field-invalid = Il campo { $field } non è valido. Lo scriva così: { $example }
ra-field-ambiguous = Il campo { $field } è ambiguo o è stato troncato dal foglio di calcolo. Lo scriva come testo, p. es.: { $example }
ra-use-case = Il campo { $field } non è compatibile con gli altri. Indichi msisdn oppure idpAlias con userId; idpParams richiede idpAlias.
ra-key-too-weak = Swisscom richiede una firma RSA di almeno 3072 bit; questa chiave è { $detail }. Firmi il PDF non firmato con una carta adatta.
ra-row-shape = La riga ha più celle che intestazioni. Metta tra virgolette i valori che contengono il separatore.
ra-file-unreadable = { $path } non è un elenco di persone ({ $detail }). Lo salvi come CSV con un’intestazione per campo, o come JSON.
ra-unknown-column = La colonna «{ $name }» è sconosciuta e non viene inviata.
ra-code-page = Il file non è UTF-8 ed è stato letto come lo scrive Excel occidentale (Windows-1252). Verifichi gli accenti dei nomi.
ra-rejected = Swisscom ha respinto la richiesta ({ $detail }). Verifichi i dati e che Swisscom abbia la sua chiave pubblica.
ra-login = Swisscom non accetta l’accesso ({ $detail }). Verifichi ra.tenant e la chiave.
ra-unavailable = Il servizio di Swisscom non è disponibile ({ $detail }). Verifichi ra.url. { remedy-later }
ra-answer = La risposta non è quella attesa da Swisscom ({ $detail }). { remedy-network }
ra-retrying = Il servizio di Swisscom non è disponibile. Nuovo tentativo a breve.
ra-imported = Swisscom ha ricevuto la prova.
ra-registered = La persona è registrata per la firma qualificata.
ra-not-registered = La persona non è registrata.
ra-known = La risposta di Swisscom per questo numero:
ra-line = Riga { $number }
ra-propose = I dati e la prova di { $count ->
        [one] una persona
       *[other] { $count } persone
    } saranno inviati a Swisscom.
help-ra = Registrare l’identità di un cliente presso Swisscom
help-ra-info = Verificare la connessione
help-ra-public-key = Stampare la chiave da consegnare a Swisscom
help-ra-import = Inviare dati personali con la prova firmata
help-ra-verify = Chiedere se una persona è registrata
help-ra-lookup = Mostrare cosa dice Swisscom di un numero di cellulare
option-people = Un file CSV o JSON di persone
option-dry-run = Mostrare come sono letti i dati, senza inviare nulla
option-pdf = PDF di prova
option-msisdn = Numero di cellulare
option-given-name = Nome
option-surname = Cognome
option-country = Cittadinanza (CH, ITA, …)
option-person-language = Lingua (DE, FR, IT, EN)
option-identity-type = Passaporto (PAS) o carta d’identità (IDC)
option-serial-number = Numero del documento
option-id-expiry-date = Valido fino al
option-date-of-birth = Data di nascita (00 se ignoto)
option-place-of-birth = Luogo di nascita o di attinenza
option-idp-alias = Alias del fornitore d’identità
option-user-id = Identificativo dell’utente
option-consent-serial-number = Numero di serie dell’autenticatore
option-import-reference = Suo riferimento
option-initial-assurance-level = Livello di garanzia (3 o 4)
option-additional-attributes = Altri attributi (JSON)
option-claimed-identity = Identità dichiarata
option-idp-params = Parametri del fornitore d’identità (JSON)
option-terms-zertes = Condizioni firmate per la FiEle (PDF)
option-terms-eidas = Condizioni firmate per eIDAS (PDF)
option-enforce-archive = Solo per l’archivio, non per firmare
option-jurisdiction = Giurisdizione
option-context = Contesto (globale se vuoto)

## The window

view-seal = Sigillare
view-verify = Verificare
view-register = Repertorio
view-ra = Identificazione
view-settings = Impostazioni
view-diagnostics = Diagnostica
ui-cancel = Annulla
ui-close = Chiudi
ui-continue = Continua
ui-back = Indietro
ui-finish = Fine
ui-save = Salva
ui-send = Invia
ui-copy = Copia
ui-choose = Scegli…
ui-reset = Ripristina
ui-try-again = Riprova
ui-copied = Copiato.
ui-saved = Salvato come { $path }
ui-details = Dettagli
ui-advanced = Avanzate
ui-automatic = Automatico
ui-standard = Standard
ui-profile = Profilo
ui-welcome = Benvenuti in Petschaft
ui-welcome-text = Firmi i suoi atti e vi apponga la conferma di ammissione dell’UPReg. I suoi atti non lasciano mai questo computer.
ui-set-up = Configura
ui-practise-first = Prima esercitarsi
ui-practise = Esercitarsi
ui-practice = Esercizio
ui-practise-text = L’esercizio non richiede carta, non costa nulla e non ha effetto giuridico.
ui-end-practice = Termina l’esercizio
ui-practice-pin = Il PIN della carta di prova è { $pin }.
ui-step = Passo { $number } di { $count }
step-function = La sua funzione
step-function-text = Dove è iscritto nell’UPReg?
step-login = Carta o chiave FIDO
step-login-text = Come si identifica presso l’UPReg? Petschaft trova da solo il software della carta.
step-timestamp = Servizio di marcatura temporale
step-timestamp-text = Una firma con carta richiede una marca temporale qualificata. Di solito il fornitore della carta offre il servizio; alcuni richiedono un account.
step-test = Verifica della connessione
step-test-text = Nulla viene firmato o pagato. Può ripetere la verifica in Diagnostica.
auth-claim = Carta di firma
auth-claim-text = Un solo PIN per l’intero lotto.
auth-webauthn = Chiave FIDO
auth-webauthn-text = Accede all’UPReg nel browser. Anche per gli atti firmati altrove.
ui-no-card = Nessuna carta
ui-card-ready = Carta pronta
ui-add-files = File…
ui-add-folder = Cartella…
ui-add-samples = Atti d’esempio
ui-clear = Svuota l’elenco
ui-remove = Togli dall’elenco
ui-seal-empty = Trascini qui gli atti
ui-seal-empty-text = File PDF o intere cartelle. Ognuno è controllato subito; gli originali restano invariati.
ui-checking = Controllo in corso…
ui-pages = { $count ->
        [one] 1 pagina
       *[other] { $count } pagine
    }
ui-files = { $count } file
ui-ready-count = { $count ->
        [one] { $count } pronto
       *[other] { $count } pronti
    }
ui-unfit-count = { $count ->
        [one] { $count } non pronto
       *[other] { $count } non pronti
    }
ui-go-seal = Sigilla { $count ->
        [one] 1 atto
       *[other] { $count } atti
    }
ui-go-sign = Firma { $count ->
        [one] 1 documento
       *[other] { $count } documenti
    }
ui-retry-failed = Ripeti i non riusciti
ui-open-folder = Apri la cartella
ui-progress = { $number } di { $count } completati
ui-stored-as = Salvato come { $path }
ui-resumed = L’ultimo lotto non è stato concluso. Lo riavvii: riprende da dove si è fermato.
stage-queued = In attesa
stage-signing = La carta sta firmando…
stage-timestamping = Marca temporale in corso…
stage-signed = Firmato; in attesa dell’accesso
stage-authorising = In attesa dell’UPReg…
stage-confirming = Conferma in corso…
stage-storing = Verifica e salvataggio…
ui-options = Opzioni
ui-verbal = Verbalizzazione
ui-verbal-none = Già nel file
ui-edit-text = Modifica il testo
ui-out = Cartella di destinazione
ui-out-beside = accanto all’originale
ui-parties = Parti, separate da punto e virgola
shape-presigned = Gli atti sono già firmati
shape-convert = Converti ciò che non è PDF/A
shape-repair = Ripara una copia dei file danneggiati
shape-drop-later-revisions = Ometti i dati di convalida successivi
shape-sign = Solo firmare, senza conferma di ammissione
ui-convert = Converti in PDF/A
ui-repair = Usa una copia riparata
ui-add-verbal = Aggiungi una verbalizzazione a ogni atto
ui-add-anyway = Aggiungi comunque la pagina
ui-drop-revisions = Usa la versione firmata
ui-sign-with-card = Firma con la carta
ui-pay-again = Ripeti, per altri CHF 2
ui-preview = Anteprima
ui-no-preview = Questo file non può essere mostrato.
ui-page-of = Pagina { $number } di { $count }
ui-previous-page = Pagina precedente
ui-next-page = Pagina successiva
ui-zoom-in = Ingrandisci
ui-zoom-out = Riduci
ui-page-incomplete = Questa pagina non è stata disegnata per intero. La esamini in un lettore PDF prima di firmare.
ui-confirmation-place = Posto della conferma di ammissione
ui-move-signature = Trascini o usi le frecce per spostare
ui-confirm-seal = Sigillare questi atti?
ui-confirm-sign = Firmare questi documenti?
ui-do-seal = Sigilla e paga
ui-do-sign = Firma
ui-fee = Emolumento
ui-enter-pin = Inserire il PIN
ui-same-pin = La mia carta ha un solo PIN
ui-browser-title = Accedere con la chiave FIDO
ui-time-left = Tempo rimasto: { $time }
ui-logged-in = Ho effettuato l’accesso, continua
ui-open-browser = Riapri il browser
ui-quit-title = È in corso un lotto
ui-quit-text = Petschaft conclude le chiamate in corso e poi si chiude. Il resto sarà riproposto al prossimo avvio.
ui-quit = Ferma e chiudi
ui-keep-working = Continua a lavorare
ui-verify-empty = Trascini qui un atto per verificarlo
ui-verify-empty-text = Viene verificato su questo computer e non è caricato da nessuna parte.
ui-offline = Offline
ui-show-document = Mostra il documento
ui-show-as-signed = Mostra la versione firmata
ui-save-report = Salva il rapporto…
ui-enter = Iscrivi nel repertorio
ui-trust-show = Firmatario dell’elenco di fiducia…
ui-trust-confirm = Conferma il firmatario
ui-search = Nome, titolo, parte o numero
ui-from = Dal
ui-until = al
ui-date = GG.MM.AAAA
ui-newest-only = Sono mostrati i { $count } più recenti. Restringa la ricerca.
ui-register-empty = Ancora nessun atto
ui-register-empty-text = Ogni atto che sigilla viene iscritto qui automaticamente.
ui-nothing-found = Nessun risultato
ui-nothing-found-text = Provi con meno parole, o con * per lettere qualsiasi.
ui-add-deed = Iscrivi un atto…
ui-year = Riepilogo annuale
ui-upkeep = Verifica e salvataggio
ui-renew = Rinnova la prova
ui-open-and-verify = Apri e verifica
ui-save-copy = Salva una copia…
ui-save-evidence = Salva il file di prova…
ui-amend = Titolo e parti
ui-later-version = Versione successiva
ui-version-text = Nel repertorio nulla viene modificato o cancellato. Si crea una versione successiva, collegata a quella attuale.
ui-history = Cronologia
ui-save-table = Salva la tabella per Excel…
ui-close-year = Chiudi l’anno
ui-close-year-text = Un anno chiuso non accoglie altri atti. Non si può annullare.
ui-close-for-good = Chiudi definitivamente
ui-check-register = Verifica il repertorio
ui-export = Esporta in una cartella vuota…
ui-import = Importa…
ui-log = Protocollo
ui-ra-title = Identificazione presso Swisscom
ui-ra-text = Registri una persona che ha identificato di persona, affinché possa firmare in modo qualificato. Petschaft non ne conserva nulla.
ui-ra-verify = Già registrata?
ui-ra-lookup = Cerca il numero
ui-ra-list = Da un elenco…
ui-ra-register = Registra
ui-ask-eidas = Interroga secondo eIDAS anziché FiEle
ui-public-key = Chiave pubblica
ui-diagnostics-text = Il rapporto non contiene password né nomi di documenti; può trasmetterlo alla sua informatica.
ui-testing = Verifica in corso…
ui-test-again = Verifica di nuovo
ui-copy-report = Copia il rapporto
health-ok = in ordine
health-warning = avviso
health-failed = non riuscito
health-skipped = non verificato
ui-open-home = Apri la cartella di lavoro
ui-settings-broken = Le impostazioni non sono leggibili
ui-secret-hint = conservata nel portachiavi
ui-secret-stored = Salvato nel portachiavi di sistema.
signature-pin-ask = Chiedi se la carta lo richiede
signature-pin-same = Uguale al PIN della carta
signature-pin-separate = Un PIN distinto
setting-language = Lingua
setting-notary-canton = Cantone
setting-notary-domain = Dominio
setting-notary-place = Luogo nella verbalizzazione
setting-notary-name = Nome nella verbalizzazione
setting-upreg-auth = Accesso all’UPReg
setting-upreg-url = Indirizzo dell’UPReg
setting-card-certificate = Certificato
setting-card-signature-pin = PIN di firma
setting-card-module = Modulo della carta (PKCS#11)
setting-signature-visible = Firma visibile
setting-signature-picture = Immagine della firma visibile
setting-timestamp-url = Indirizzo
setting-timestamp-user = Nome utente, se richiesto
setting-timestamp-fallback-url = Indirizzo del secondo servizio
setting-timestamp-fallback-user = Utente del secondo servizio
setting-timestamp-per-minute = Marche al minuto, al massimo
setting-trust-trusted-list = Usa l’elenco di fiducia svizzero
setting-trust-roots = Altri certificati radice
setting-trust-cantonal-seals = Certificati di sigilli cantonali
setting-register-copies = Conserva una copia inalterabile di ogni atto
setting-register-folder = Cartella delle copie
setting-ra-tenant = Mandante
setting-ra-url = Indirizzo
setting-network-proxy = Proxy (system, none o indirizzo)
setting-network-dns = Server DNS
setting-network-tls-roots = Altre radici per HTTPS
setting-documents-verbal-page = Pagina di verbalizzazione (-1: l’ultima)
setting-documents-ghostscript = Programma Ghostscript
setting-documents-verapdf = Programma veraPDF
