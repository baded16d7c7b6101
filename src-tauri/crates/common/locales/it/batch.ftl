## Files and batches

file-missing = { $path } non esiste. Verifichi il percorso.
file-unreadable = { $path } non è leggibile ({ $detail }). Verifichi i permessi e chiuda i programmi che lo usano.
not-writable = Impossibile scrivere { $path } ({ $detail }). Scelga un’altra cartella (--out) o verifichi i permessi.
name-reserved = Windows non ammette il nome di { $path }. Ne scelga un altro.
disk-full = Manca spazio per { $path } ({ $detail }). Liberi spazio. { remedy-rerun }
output-exists = { $path } esiste già, non è riconoscibile come risultato di questo ordine e non viene mai sovrascritto. Lo sposti o scelga un’altra cartella di destinazione.
output-collision = Il risultato avrebbe lo stesso nome di quello di { $path }. Rinomini uno dei due. Se si trovano in cartelle diverse, può anche indicare la cartella comune.
input-changed = Il file è cambiato dopo il controllo e non è stato firmato. Lo esamini e ricominci.
working-copy-missing = La copia convertita manca nella cartella di lavoro o è stata modificata. Riavvii.
part-missing = Nella banca dati manca una parte di questo atto; è stata probabilmente ripristinata da un backup. Riavvii.
earlier-output-missing = Questo file è già stato sigillato, ma { $path } manca. Riprenda l’atto dal repertorio o lo sigilli con un nuovo emolumento (--again).
twin-unfinished = Un altro file del lotto ha lo stesso contenuto e non è stato completato. Si occupi prima di quello.
ghostscript-missing = Non installato, e di rado necessario: viene provato solo sui file che Petschaft non sa convertire da sé.
verapdf-failed = veraPDF ({ $path }) non ha dato alcun esito: { $detail }. Verifichi l’impostazione documents.verapdf.
signature-too-large = La firma supera lo spazio previsto ({ $detail }). { remedy-report }
internal = Si è verificato un errore interno. { remedy-report }
answer-lost = Il sigillo è stato richiesto, ma la risposta non è arrivata. { remedy-uncertain } Causa: { $cause }
answer-unusable = La risposta dell’UPReg non produce un atto valido; non è stato scritto alcun file. { remedy-uncertain } Causa: { $cause }
uncertain-before = Per questo contenuto ({ $name }) è stato chiesto un sigillo il { $time }, ma non è stata conservata alcuna risposta. { remedy-uncertain }
too-many-uncertain = Più richieste di sigillo di seguito sono fallite; il lotto è stato fermato per evitare altri emolumenti. { $cause }
done-before = È già stato fatto; nulla è stato firmato o pagato di nuovo.
already-sealed = Il file è già sigillato; non c’è nulla da fare.
own-output = È un risultato precedente di Petschaft. Lo scelga da solo per elaborarlo.
cancelled = Annullato. Ciò che è firmato resta conservato; ricominci per continuare.
declined = Non confermato; nulla è stato firmato o pagato. Uno script conferma con --yes.
database-error = { $busy ->
        [yes] Un altro programma occupa la banca dati nella cartella di lavoro. Lo chiuda e ricominci.
       *[no] La banca dati nella cartella di lavoro non è utilizzabile ({ $detail }). Verifichi disco e permessi o ripristini un backup. Non la cancelli: registra ciò che è stato pagato.
    }
database-newer = La banca dati proviene da una versione più recente. Aggiorni Petschaft.
no-inputs = Non è stato trovato alcun file PDF. Verifichi la cartella.
cannot-open = L’apertura non è riuscita ({ $detail }). Lo apra manualmente.
waiting-for-batch = È in corso un altro lotto. Petschaft attende che termini.
several-signers = Gli atti sono di { $count } firmatari. Ognuno ha una propria sessione.
pdfa-tagging = Il file dichiara il livello PDF/A a, ma i tag sono incompleti. Per un atto basta il livello b.
pdfa-unicode = { on-page }Il testo nel carattere «{ $name }» non si può cercare né copiare come richiede il livello PDF/A dichiarato. Per un atto basta il livello b.
pdfa-verapdf-level = Secondo veraPDF il file soddisfa il livello b, che basta, ma non quello dichiarato: { $detail }.
verbal-sample = La formula è l’esempio di Petschaft. La verifichi secondo il suo diritto cantonale e adatti il modello.
verbal-twice = Il file termina già con una pagina di verbalizzazione di Petschaft e ne riceve una seconda.
verbal-value-missing = Il testo di verbalizzazione richiede «{ $name }». Lo completi (--verbal-value).
verbal-value-unused = Il testo di verbalizzazione non richiede «{ $name }»; il valore non figura quindi sulla pagina. Ne verifichi il nome, oppure il modello.
verbal-no-place = Non è impostato alcun luogo; la formula indica il Cantone. Imposti notary.place.
verbal-after-signatures = Dopo le firme del file viene aggiunta una pagina. I validatori la segnaleranno come modifica successiva.
repaired = Viene usata una copia riparata. L’originale resta invariato.
revisions-dropped = I dati di convalida dopo la firma sono omessi nella copia sigillata.
signing-sealed = Il file è un atto sigillato. Con un’ulteriore firma la copia non sarà più riconosciuta come tale.
changed-since-shown = Il file è cambiato dopo la visualizzazione ed è stato ricontrollato. Lo esamini prima di firmare.
sealed-before = Questo contenuto è già stato sigillato per { $name }. L’atto è stato riscritto senza nuovo emolumento.
same-content = Il contenuto è quello di { $path }; il risultato è stato copiato senza emolumento.
sandbox-failed = L’ambiente di prova non si è avviato ({ $detail }). Scelga una cartella vuota.
