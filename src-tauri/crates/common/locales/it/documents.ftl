## Documents that are unfit

file-too-large = Il file supera 1 GiB. Scansioni a risoluzione più bassa o lo suddivida.
pdf-empty = Il file è vuoto. { remedy-export }
not-pdf = { $kind ->
        [convertible] È un’immagine, non un file PDF. La faccia convertire da Petschaft (--convert).
       *[other] Questo non è un file PDF. Salvi il documento come PDF/A.
    }
office-document = { $kind ->
        [convertible] È un file Word o d’ufficio, non un PDF. Lo esporti come PDF dal suo programma, oppure lo faccia convertire da Petschaft (--convert).
        [no-libreoffice] La conversione di un documento d’ufficio richiede LibreOffice, che non è stato trovato. Apra il documento nel suo programma e lo esporti come PDF (in Word: File, Salva con nome, PDF).
       *[other] È un file Word o d’ufficio, non un PDF. Lo apra nel suo programma e lo salvi come PDF/A.
    }
pdf-truncated = Il file è troncato. Lo copi o lo scarichi di nuovo.
pdf-broken-xref = La tabella dei riferimenti del file è danneggiata ({ $detail }). Petschaft può usare una copia riparata (--repair).
pdf-broken-signed = La tabella dei riferimenti è danneggiata ({ $detail }) e una riparazione distruggerebbe le firme. Chieda una copia integra.
pdf-damaged = Il PDF è danneggiato ({ $detail }). { remedy-export }
pdf-encrypted = { $kind ->
        [convertible] Il PDF è protetto da una password del proprietario, ma consente modifiche. Ne faccia creare a Petschaft una copia non protetta (--convert).
        [protected] Il PDF è protetto e l’autore ha vietato le modifiche, perciò non se ne fa una copia. Chieda un originale non protetto.
       *[other] Il PDF è cifrato o protetto, anche se si apre senza password. Usi un originale non protetto. Se è già firmato, quell’originale va firmato di nuovo.
    }
pdf-portfolio = Il file è un portfolio PDF: i suoi documenti sono allegati dietro una copertina, e una firma figurerebbe su quella copertina. Salvi ogni documento come file a sé.
pdf-dynamic-form = Il file è un modulo XFA dinamico, che solo i programmi di Adobe mostrano; le sue pagine sono un semplice segnaposto. Lo apra lì, lo stampi in un file PDF e usi quello.
pdf-certified = Il PDF è certificato contro ogni modifica e non può essere firmato. Chieda una versione che consenta le firme.
pdf-locked = La firma «{ $field }» ha bloccato il PDF. Chieda una versione firmata senza blocco.
pdf-limit = Il PDF supera un limite di Petschaft ({ $detail }). { remedy-export }
not-pdfa = Il file non è nel formato d’archivio PDF/A. { remedy-pdfa }
pdfa-part = Il file è PDF/A-{ $part }; gli atti devono essere PDF/A-1 o PDF/A-2. { remedy-pdfa }
pdfa-structure = { $kind ->
        [signature] La firma «{ $name }» non è fatta come richiede PDF/A.
       *[other] Il file non è strutturato come richiede PDF/A.
    } { remedy-pdfa }
pdfa-trailer-id = Al file manca l’identificativo richiesto da PDF/A. { remedy-pdfa }
pdfa-filter = Il file è compresso in un modo vietato da PDF/A. { remedy-pdfa }
pdfa-metadata = I metadati del file non sono conformi a PDF/A. { remedy-pdfa }
pdfa-font = { on-page }{ $kind ->
        [glyph] Il carattere «{ $name }» è incompleto o descritto male, il che è vietato in PDF/A.
       *[other] Il carattere «{ $name }» non è incorporato o è illeggibile.
    } { remedy-pdfa }
pdfa-colour = { on-page }Alcuni colori non sono definiti con la precisione richiesta da PDF/A. { remedy-pdfa }
pdfa-transparency = { on-page }La trasparenza è usata in un modo vietato da PDF/A. { remedy-pdfa }
pdfa-graphics = { on-page }Un elemento è disegnato in un modo vietato da PDF/A. { remedy-pdfa }
pdfa-action = { on-page }Il file contiene un’azione o uno script vietato in PDF/A. { remedy-pdfa }
pdfa-attachment = { $kind ->
        [unnamed] Questo livello PDF/A non ammette l’allegato del file.
       *[other] Questo livello PDF/A non ammette l’allegato «{ $name }».
    } { $source ->
        [signed] { remedy-pdfa }
       *[other] Lo rimuova o lo sigilli separatamente.
    }
pdfa-annotation = { on-page }Una nota, un collegamento o un campo è nascosto, non stampabile o altrimenti contrario a PDF/A. { remedy-pdfa }
pdfa-form = L’aspetto del modulo dipende dal visualizzatore, il che è vietato in PDF/A. { remedy-pdfa }
pdfa-layers = Il file ha livelli che questa versione di PDF/A non ammette. { remedy-pdfa }
pdfa-verapdf = veraPDF respinge il file: { $detail }. { remedy-pdfa }
page-not-a4 = La pagina { $page } misura { $detail }; la pagina di verbalizzazione dev’essere A4 verticale. Ne aggiunga una (--verbal).
verbal-not-blank = Il terzo centrale della pagina { $page } non è vuoto. { $allowed ->
        [yes] La conferma lo coprirà.
       *[no] La conferma lo coprirebbe. Aggiunga una pagina di verbalizzazione (--verbal) o consenta di coprirlo (--cover).
    }
stamp-covers-ink = UPReg colloca la conferma in un punto della pagina { $page } che non è vuoto. { $allowed ->
        [yes] Essa copre ciò che vi si trova.
       *[no] Non è stato pagato alcun emolumento. Lasci libero quel punto o consenta di coprirlo (--cover).
    }
place-unseen = La pagina { $page } non ha potuto essere disegnata per intero, è molto sporca o ha segni pallidi; non si sa quindi se la conferma copra qualcosa. { $allowed ->
        [yes] Esamini la pagina.
       *[no] Aggiunga una pagina di verbalizzazione (--verbal), oppure esamini la pagina e lo consenta (--cover).
    }
text-character = Il carattere { $detail } non è disponibile. Modifichi il modello, il nome o il nome del file.
text-too-long = Il testo supera il terzo superiore della pagina di verbalizzazione di { $count ->
        [one] una riga
       *[other] { $count } righe
    }. Accorci il modello o sposti la firma in basso.
verbal-on-signed = Il file contiene firme. Con una pagina in più restano integre per la versione firmata, ma i validatori segnaleranno una modifica successiva. Se lo desidera, lo consenta (--verbal-on-signed).
not-signed = Manca la firma del pubblico ufficiale. Firmi prima il file, oppure lo faccia firmare da Petschaft mentre lo sigilla.
notary-timestamp-missing = La firma del pubblico ufficiale non ha una marca temporale valida. Firmi di nuovo con una marca temporale qualificata.
notary-timestamp-unfit = La marca temporale della firma non basta per un atto. Firmi di nuovo. { $cause }
hash-not-allowed = L’UPReg non accetta firme con { $detail }. Firmi di nuovo con SHA-256.
later-validation-data = Dopo la firma sono stati aggiunti dati di convalida (DSS o marca temporale), cosa che l’UPReg vieta. Petschaft può sigillare una copia ridotta alla versione firmata (--drop-later-revisions).
sealed-but-invalid = Il file reca un sigillo, ma non è un atto valido. { $cause }
accessibility-lost = Il file è accessibile (PDF/UA) e non lo sarà più del tutto: ciò che Petschaft aggiunge non può esservi provvisto di tag. La sua validità non ne risente.
signature-no-room = La pagina { $page } non ha spazio libero per la firma visibile, che perciò non viene mostrata. È comunque valida. Una pagina di verbale le offre spazio (--verbal).
signature-may-be-hidden = Il modulo del file chiede di ridisegnare i suoi campi, perciò alcuni programmi non mostreranno la firma visibile. È comunque valida.
signature-field-open = Questi campi firma restano vuoti: { $detail }. Se qualcun altro deve ancora firmare lì, deve farlo prima.
pdfa-signature-appearance = La firma invisibile «{ $name }» non ha l’aspetto che PDF/A-1 richiede formalmente. Nulla di visibile ne risente. Per evitarlo firmi in modo visibile o usi PDF/A-2.
