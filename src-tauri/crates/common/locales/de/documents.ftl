## Documents that are unfit

file-too-large = Die Datei ist grösser als 1 GiB. Scannen Sie mit geringerer Auflösung oder teilen Sie sie auf.
pdf-empty = Die Datei ist leer. { remedy-export }
not-pdf = { $kind ->
        [convertible] Dies ist ein Bild, keine PDF-Datei. Lassen Sie es von Petschaft umwandeln (--convert).
       *[other] Dies ist keine PDF-Datei. Speichern Sie das Dokument als PDF/A.
    }
office-document = { $kind ->
        [convertible] Dies ist eine Word- oder andere Office-Datei, kein PDF. Exportieren Sie sie aus ihrem Programm als PDF, oder lassen Sie sie von Petschaft umwandeln (--convert).
        [no-libreoffice] Die Umwandlung eines Office-Dokuments braucht LibreOffice, das nicht gefunden wurde. Öffnen Sie das Dokument in seinem Programm und exportieren Sie es als PDF (in Word: Datei, Speichern unter, PDF).
       *[other] Dies ist eine Word- oder andere Office-Datei, kein PDF. Öffnen Sie sie in ihrem Programm und speichern Sie sie als PDF/A.
    }
pdf-truncated = Die Datei bricht vor ihrem Ende ab. Kopieren Sie sie nochmals oder laden Sie sie neu herunter.
pdf-broken-xref = Die Querverweistabelle der Datei ist defekt ({ $detail }). Petschaft kann mit einer reparierten Kopie arbeiten (--repair).
pdf-broken-signed = Die Querverweistabelle ist defekt ({ $detail }), und eine Reparatur würde die Signaturen zerstören. Verlangen Sie eine intakte Kopie.
pdf-damaged = Das PDF ist beschädigt ({ $detail }). { remedy-export }
pdf-encrypted = { $kind ->
        [convertible] Das PDF ist mit einem Besitzerpasswort geschützt, erlaubt aber Änderungen. Lassen Sie Petschaft eine ungeschützte Kopie erstellen (--convert).
        [protected] Das PDF ist geschützt, und Änderungen sind untersagt; darum wird keine Kopie erstellt. Verlangen Sie ein ungeschütztes Original.
       *[other] Das PDF ist verschlüsselt oder geschützt, auch wenn es sich ohne Passwort öffnet. Verwenden Sie ein ungeschütztes Original. Ist es schon signiert, muss jenes neu signiert werden.
    }
pdf-portfolio = Die Datei ist ein PDF-Portfolio: Ihre Dokumente sind Anhänge hinter einem Deckblatt, und eine Signatur stünde auf diesem Deckblatt. Speichern Sie jedes Dokument als eigene Datei.
pdf-dynamic-form = Die Datei ist ein dynamisches XFA-Formular, das nur Programme von Adobe anzeigen; ihre Seiten sind bloss ein Platzhalter. Öffnen Sie sie dort, drucken Sie sie in eine PDF-Datei und verwenden Sie diese.
pdf-certified = Das PDF ist gegen jede Änderung zertifiziert und kann nicht signiert werden. Verlangen Sie eine Fassung, die Signaturen erlaubt.
pdf-locked = Die Signatur «{ $field }» hat das PDF gesperrt. Verlangen Sie eine ohne Sperre signierte Fassung.
pdf-limit = Das PDF überschreitet eine Grenze von Petschaft ({ $detail }). { remedy-export }
not-pdfa = Die Datei ist nicht im Archivformat PDF/A. { remedy-pdfa }
pdfa-part = Die Datei ist PDF/A-{ $part }; Urkunden müssen PDF/A-1 oder PDF/A-2 sein. { remedy-pdfa }
pdfa-structure = { $kind ->
        [signature] Die Signatur «{ $name }» ist nicht so erstellt, wie PDF/A es verlangt.
       *[other] Die Datei ist nicht so aufgebaut, wie PDF/A es verlangt.
    } { remedy-pdfa }
pdfa-trailer-id = Der Datei fehlt die Kennung, die PDF/A verlangt. { remedy-pdfa }
pdfa-filter = Die Datei ist auf eine Art komprimiert, die PDF/A verbietet. { remedy-pdfa }
pdfa-metadata = Die Metadaten der Datei sind nicht so, wie PDF/A es verlangt. { remedy-pdfa }
pdfa-font = { on-page }{ $kind ->
        [glyph] Der Schrift «{ $name }» fehlen Zeichen, oder sie ist falsch beschrieben, was PDF/A verbietet.
       *[other] Die Schrift «{ $name }» ist nicht eingebettet oder nicht lesbar.
    } { remedy-pdfa }
pdfa-colour = { on-page }Farben sind nicht so genau festgelegt, wie PDF/A es verlangt. { remedy-pdfa }
pdfa-transparency = { on-page }Transparenz wird so verwendet, wie PDF/A es verbietet. { remedy-pdfa }
pdfa-graphics = { on-page }Etwas wird so dargestellt, wie PDF/A es verbietet. { remedy-pdfa }
pdfa-action = { on-page }Die Datei enthält eine Aktion oder ein Skript, das PDF/A verbietet. { remedy-pdfa }
pdfa-attachment = { $kind ->
        [unnamed] Diese PDF/A-Stufe erlaubt den Anhang der Datei nicht.
       *[other] Diese PDF/A-Stufe erlaubt den Anhang «{ $name }» nicht.
    } { $source ->
        [signed] { remedy-pdfa }
       *[other] Entfernen Sie ihn oder siegeln Sie ihn als eigene Urkunde.
    }
pdfa-annotation = { on-page }Eine Anmerkung, ein Link oder ein Formularfeld ist verborgen, nicht druckbar oder verstösst sonst gegen PDF/A. { remedy-pdfa }
pdfa-form = Das Aussehen des Formulars bleibt dem Anzeigeprogramm überlassen, was PDF/A verbietet. { remedy-pdfa }
pdfa-layers = Die Datei hat Ebenen, die diese PDF/A-Stufe nicht erlaubt. { remedy-pdfa }
pdfa-verapdf = veraPDF weist die Datei zurück: { $detail }. { remedy-pdfa }
page-not-a4 = Seite { $page } misst { $detail }; die Verbalseite muss A4 hoch sein. Fügen Sie eine Verbalseite an (--verbal).
verbal-not-blank = Das mittlere Drittel von Seite { $page } ist nicht leer. { $allowed ->
        [yes] Die Zulassungsbestätigung wird es überdecken.
       *[no] Die Zulassungsbestätigung würde es überdecken. Fügen Sie eine Verbalseite an (--verbal) oder erlauben Sie das Überdecken (--cover).
    }
stamp-covers-ink = UPReg setzt die Zulassungsbestätigung auf eine Stelle von Seite { $page }, die nicht leer ist. { $allowed ->
        [yes] Sie überdeckt, was dort steht.
       *[no] Es wurde keine Gebühr bezahlt. Lassen Sie die Stelle frei oder erlauben Sie das Überdecken (--cover).
    }
place-unseen = Seite { $page } liess sich nicht ganz zeichnen, ist stark verschmutzt oder hat blasse Spuren; ob die Zulassungsbestätigung etwas überdeckt, ist deshalb offen. { $allowed ->
        [yes] Sehen Sie sich die Seite an.
       *[no] Fügen Sie eine Verbalseite an (--verbal), oder sehen Sie sich die Seite an und erlauben Sie es (--cover).
    }
text-character = Die Schrift kennt das Zeichen { $detail } nicht. Ändern Sie die Vorlage, den Namen oder den Dateinamen.
text-too-long = Der Text ist für das obere Drittel der Verbalseite um { $count ->
        [one] eine Zeile
       *[other] { $count } Zeilen
    } zu lang. Kürzen Sie die Vorlage oder schieben Sie die Signatur nach unten.
verbal-on-signed = Die Datei enthält Signaturen. Mit einer weiteren Seite bleiben sie für die signierte Fassung intakt, doch Validatoren melden eine spätere Änderung. Wenn Sie das wollen, erlauben Sie es (--verbal-on-signed).
not-signed = Die Signatur der Urkundsperson fehlt. Signieren Sie die Datei zuerst, oder lassen Sie Petschaft sie beim Siegeln signieren.
notary-timestamp-missing = Die Signatur der Urkundsperson hat keinen gültigen Zeitstempel. Signieren Sie nochmals mit qualifiziertem Zeitstempel.
notary-timestamp-unfit = Der Zeitstempel der Signatur genügt für eine Urkunde nicht. Signieren Sie neu. { $cause }
hash-not-allowed = Das UPReg nimmt Signaturen mit { $detail } nicht an. Signieren Sie nochmals mit SHA-256.
later-validation-data = Nach der Signatur wurden Validierungsdaten (DSS oder Dokumentzeitstempel) angefügt, was das UPReg verbietet. Petschaft kann eine auf die signierte Fassung gekürzte Kopie siegeln (--drop-later-revisions).
sealed-but-invalid = Die Datei trägt ein Siegel, ist aber keine gültige Urkunde. { $cause }
accessibility-lost = Die Datei ist barrierefrei (PDF/UA) und wird es nicht mehr vollständig sein: Was Petschaft hinzufügt, lässt sich darin nicht mit Tags versehen. Auf die Gültigkeit hat das keinen Einfluss.
signature-no-room = Seite { $page } hat keinen freien Platz für die sichtbare Signatur, darum wird sie nicht angezeigt. Gültig ist sie trotzdem. Eine Verbalseite bietet Platz dafür (--verbal).
signature-may-be-hidden = Das Formular der Datei verlangt, dass seine Felder neu gezeichnet werden; manche Programme zeigen die sichtbare Signatur darum nicht. Gültig ist sie trotzdem.
signature-field-open = Diese Signaturfelder bleiben leer: { $detail }. Soll dort noch jemand anderes signieren, muss das zuerst geschehen.
pdfa-signature-appearance = Der unsichtbaren Signatur «{ $name }» fehlt das Erscheinungsbild, das PDF/A-1 formell verlangt. Sichtbares ist nicht betroffen. Vermeiden lässt sich das mit sichtbarer Signatur oder PDF/A-2.
