converted = Viene usata una copia in PDF/A-2b. L’originale resta invariato.
convert-signed = Il file non è PDF/A e la conversione distruggerebbe le firme. Converta l’originale e lo faccia firmare di nuovo.
convert-failed = { $kind ->
        [font] Il carattere «{ $detail }» manca nel file e nessun carattere presente può sostituirlo. Lo installi, oppure faccia esportare il file con i caratteri incorporati.
        [character] Un campo o un commento contiene il segno { $detail }, che Petschaft non sa comporre. Stampi il modulo compilato in un file PDF e usi quello.
        [picture] L’immagine è danneggiata o di un tipo che non si può riprendere ({ $detail }). La salvi di nuovo come JPEG o PNG.
        [fields] Il documento ha campi, come { $detail }, che LibreOffice compilerebbe di nuovo. Lo esporti come PDF dal suo programma.
       *[office] LibreOffice non ha potuto esportare il documento ({ $detail }). Lo apra nel suo programma e lo esporti come PDF.
    }
convert-changed = Una copia differirebbe dall’originale { $kind ->
        [pages] nel numero o nel formato delle pagine
        [text] nel testo della pagina { $page }
        [fields] nel valore di un campo
        [annotations] nei commenti o nei collegamenti della pagina { $page }
       *[look] nell’aspetto della pagina { $page }
    }, perciò non viene usata. Esporti di nuovo il file dall’origine, oppure ne scansioni una stampa.
convert-differs = { $kind ->
        [top] Nel terzo superiore di queste pagine i colori o i grigi della copia differiscono dall’originale
        [middle] Nel terzo centrale di queste pagine i colori o i grigi della copia differiscono dall’originale
        [bottom] Nel terzo inferiore di queste pagine i colori o i grigi della copia differiscono dall’originale
        [smoothing] In queste pagine un’immagine a bassa risoluzione non è più levigata, perché PDF/A lo vieta
       *[unseen] Queste pagine sono state modificate e non si sono potute disegnare per intero per il confronto
    }: { $detail }. Le esamini prima di firmare.
convert-fonts = { $kind ->
        [unlike] Nel file mancavano caratteri che non sono installati. Li sostituiscono altri, dal disegno diverso: { $detail }. Legga la copia prima di firmare.
       *[alike] Nel file mancavano dei caratteri. La copia contiene gli stessi, o altri con le stesse misure: { $detail }.
    }
convert-drawn = Questi campi o commenti non avevano un aspetto, o ne avevano uno superato, e sono stati disegnati secondo il loro contenuto (con la pagina): { $detail }. Li esamini prima di firmare.
convert-field-differs = Il campo «{ $name }» a pagina { $page } mostra «{ $shown }», ma contiene «{ $value }». La copia mostra il primo. Verifichi quale sia giusto prima di firmare.
convert-dropped-attachments = Nella copia { $count ->
        [one] manca un allegato
       *[other] mancano { $count } allegati
    } dell’originale, perché si può allegare solo PDF/A: { $detail }.
convert-dropped = { $kind ->
        [hidden] Nella copia mancano commenti o campi nascosti sullo schermo
        [media] Nella copia mancano suoni, filmati o media simili
       *[action] Alcuni collegamenti o pulsanti della copia non hanno effetto
    }, perché PDF/A li vieta. Pagine: { $detail }.
convert-layers = L’originale mostra o nasconde da sé questi livelli, per esempio in stampa: { $detail }. Nella copia restano come all’apertura.
convert-redrawn = I ritocchi non sono bastati, perciò Ghostscript ha ridisegnato il file. Testo e aspetto sono stati confrontati con l’originale; i tag vanno persi.
convert-office = { $kind ->
        [changes] Il documento ha revisioni che non sono né accettate né rifiutate. La copia può mostrare sia il vecchio sia il nuovo testo. Le risolva prima.
        [comments] I commenti del documento non sono nella copia.
        [links] Il documento riprende immagini o testo da altri file. Non sono stati caricati, perciò mancano o sono come all’ultimo salvataggio.
        [words] Nella copia mancano parole del documento, ad esempio: { $detail }. Se non sono nascoste di proposito, lo esporti piuttosto come PDF dal suo programma.
       *[layout] LibreOffice ha impaginato il documento, senza macro né contenuti collegati. Caratteri, righe e interruzioni di pagina possono differire dal suo programma. Legga la copia prima di firmare.
    }
convert-unlocked = L’originale è protetto da una password del proprietario, ma consente modifiche. La copia non è protetta.
shrunk = Le pagine scansionate sono state ricompresse, perdendo dettagli fini: { $before } MB sono diventati { $after } MB. Esamini la copia prima di firmare. L’originale resta invariato.
not-shrunk = { $kind ->
        [signed] Il file non è stato ridotto, perché ciò ne distruggerebbe le firme.
       *[small] Il file non è stato ridotto: non ha immagini scansionate che ne trarrebbero vantaggio.
    }
deed-large = L’atto avrà circa { $size } MB. La posta giuridica potrebbe non trasportare più di { $limit } MB, e un file firmato non si può ridurre. { $kind ->
        [shrunk] Lo scansioni in bianco e nero, oppure lo suddivida.
       *[plain] Se è una scansione non firmata, la riduca prima (--shrink).
    }
