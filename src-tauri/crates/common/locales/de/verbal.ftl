## The Verbal page's sample wording

template-note = MUSTER. Prüfen Sie den Wortlaut vor Gebrauch nach Ihrem kantonalen Recht.
    Die erste Zeile ist der Titel. Zeilen mit # am Anfang entfallen. Platzhalter:
verbal-closing = Nr. { $number } · { $place }, { $date }
    Die Urkundsperson: { $notary }
verbal-deed-copy = Elektronische Ausfertigung
verbal-deed-copy-text = Ich bescheinige, dass diese elektronische Ausfertigung ({ $file }, Seiten vor dieser: { $pages }) mit der Urschrift auf Papier übereinstimmt.
verbal-register-extract = Auszug aus einem öffentlichen Register
verbal-register-extract-text = Ich bescheinige, dass dieser Auszug ({ $file }, Seiten vor dieser: { $pages }) mit den heutigen Einträgen im Register übereinstimmt.
verbal-paper-copy = Beglaubigte Kopie eines Papierdokuments
verbal-paper-copy-text = Ich beglaubige, dass diese elektronische Kopie ({ $file }, Seiten vor dieser: { $pages }) mit dem mir vorgelegten Papierdokument übereinstimmt.
verbal-electronic-copy = Beglaubigte Kopie eines elektronischen Dokuments
verbal-electronic-copy-text = Ich beglaubige, dass diese Kopie ({ $file }, Seiten vor dieser: { $pages }) mit dem mir vorgelegten elektronischen Dokument übereinstimmt.
    { $verification }
verbal-handwritten-signature = Beglaubigung einer eigenhändigen Unterschrift
verbal-handwritten-signature-text = Ich beglaubige, dass die Unterschrift auf dem hier wiedergegebenen Dokument ({ $file }, Seiten vor dieser: { $pages }) von der genannten Person, deren Identität ich festgestellt habe, vor mir geleistet oder anerkannt wurde.
verbal-electronic-signature = Beglaubigung einer elektronischen Signatur
verbal-electronic-signature-text = Ich beglaubige, dass die elektronische Signatur auf diesem Dokument ({ $file }, Seiten vor dieser: { $pages }) von der genannten Person, deren Identität ich festgestellt habe, vor mir angebracht oder anerkannt wurde.
    { $verification }
verbal-unsigned = Das Dokument trägt keine elektronische Signatur.
verbal-person = Unterschrift von: { $person }
template-questions = { $needed } verlangt für jede Urkunde eine Angabe; setzen Sie deren Namen an die Stelle der Punkte. Mit { $optional } entfällt die Zeile, wenn die Angabe fehlt.
verbal-verified = Ergebnis der Signaturprüfung: { $verdict } ({ $signatures }).
visible-signed-by = Elektronisch signiert von
