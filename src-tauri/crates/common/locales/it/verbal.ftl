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
verbal-person = Firma di: { $person }
template-questions = { $needed } chiede un valore per ogni atto; ne metta il nome al posto dei puntini. Con { $optional }, la riga è omessa se il valore manca.
verbal-verified = Esito della verifica delle firme: { $verdict } ({ $signatures }).
visible-signed-by = Firmato elettronicamente da
