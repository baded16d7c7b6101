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
