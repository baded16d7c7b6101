converted = Es wird eine Kopie in PDF/A-2b verwendet. Das Original bleibt unverändert.
convert-signed = Die Datei ist kein PDF/A, und eine Umwandlung würde ihre Signaturen zerstören. Wandeln Sie das Original um und lassen Sie es neu signieren.
convert-failed = { $kind ->
        [font] Die Schrift «{ $detail }» fehlt in der Datei, und keine Schrift hier kann sie ersetzen. Installieren Sie sie, oder lassen Sie die Datei mit eingebetteten Schriften exportieren.
        [character] Ein Feld oder Kommentar enthält das Zeichen { $detail }, das Petschaft nicht setzen kann. Drucken Sie das ausgefüllte Formular in eine PDF-Datei und verwenden Sie diese.
        [picture] Das Bild ist beschädigt oder von einer Art, die sich nicht übernehmen lässt ({ $detail }). Speichern Sie es neu als JPEG oder PNG.
        [fields] Das Dokument hat Felder wie { $detail }, die LibreOffice neu ausfüllen würde. Exportieren Sie es aus seinem Programm als PDF.
       *[office] LibreOffice konnte das Dokument nicht exportieren ({ $detail }). Öffnen Sie es in seinem Programm und exportieren Sie es als PDF.
    }
convert-changed = Eine Kopie wiche vom Original ab: { $kind ->
        [pages] in Zahl oder Grösse der Seiten
        [text] im Text von Seite { $page }
        [fields] im Wert eines Feldes
        [annotations] in den Kommentaren oder Links von Seite { $page }
       *[look] im Aussehen von Seite { $page }
    }. Sie wird deshalb nicht verwendet. Exportieren Sie die Datei neu aus ihrer Quelle, oder scannen Sie einen Ausdruck.
convert-differs = { $kind ->
        [top] Im oberen Drittel dieser Seiten weichen Farben oder Grautöne der Kopie vom Original ab
        [middle] Im mittleren Drittel dieser Seiten weichen Farben oder Grautöne der Kopie vom Original ab
        [bottom] Im unteren Drittel dieser Seiten weichen Farben oder Grautöne der Kopie vom Original ab
        [smoothing] Auf diesen Seiten wird ein grobes Bild nicht mehr geglättet, weil PDF/A das verbietet
       *[unseen] Diese Seiten wurden verändert und liessen sich für den Vergleich nicht vollständig darstellen
    }: { $detail }. Sehen Sie sie vor dem Signieren an.
convert-fonts = { $kind ->
        [unlike] In der Datei fehlten Schriften, die nicht installiert sind. Andere mit abweichender Buchstabenform ersetzen sie: { $detail }. Lesen Sie die Kopie vor dem Signieren.
       *[alike] In der Datei fehlten Schriften. Die Kopie enthält dieselben oder solche mit denselben Massen: { $detail }.
    }
convert-drawn = Diese Felder oder Kommentare hatten keine oder eine veraltete Darstellung und wurden nach ihrem Inhalt gezeichnet (mit Seite): { $detail }. Sehen Sie sie vor dem Signieren an.
convert-field-differs = Das Feld «{ $name }» auf Seite { $page } zeigt «{ $shown }», enthält aber «{ $value }». Die Kopie zeigt das Erste. Prüfen Sie vor dem Signieren, was stimmt.
convert-dropped-attachments = In der Kopie { $count ->
        [one] fehlt ein Anhang
       *[other] fehlen { $count } Anhänge
    } des Originals, weil nur PDF/A angehängt sein darf: { $detail }.
convert-dropped = { $kind ->
        [hidden] In der Kopie fehlen Kommentare oder Felder, die am Bildschirm verborgen sind
        [media] In der Kopie fehlen Ton, Film oder ähnliche Medien
       *[action] Einige Links oder Schaltflächen der Kopie sind ohne Wirkung
    }, weil PDF/A sie verbietet. Seiten: { $detail }.
convert-layers = Das Original blendet diese Ebenen von selbst ein oder aus, etwa beim Drucken: { $detail }. In der Kopie bleiben sie so wie beim Öffnen.
convert-redrawn = Ausbessern genügte nicht, darum hat Ghostscript die Datei neu gezeichnet. Text und Aussehen wurden mit dem Original verglichen; Tags gehen verloren.
convert-office = { $kind ->
        [changes] Das Dokument hat nachverfolgte Änderungen, die weder angenommen noch abgelehnt sind. Die Kopie zeigt womöglich den alten und den neuen Text. Bereinigen Sie sie zuerst.
        [comments] Die Kommentare des Dokuments sind nicht in der Kopie.
        [links] Das Dokument bezieht Bilder oder Text aus anderen Dateien. Diese wurden nicht geholt; sie fehlen oder haben den zuletzt gespeicherten Stand.
        [words] Wörter des Dokuments fehlen in der Kopie, etwa: { $detail }. Sind sie nicht absichtlich verborgen, exportieren Sie es stattdessen aus seinem Programm als PDF.
       *[layout] LibreOffice hat das Dokument gesetzt, ohne Makros und verknüpfte Inhalte. Schriften, Zeilen und Seitenumbrüche können von Ihrem Programm abweichen. Lesen Sie die Kopie vor dem Signieren.
    }
convert-unlocked = Das Original ist mit einem Besitzerpasswort geschützt, erlaubt aber Änderungen. Die Kopie ist nicht geschützt.
shrunk = Die gescannten Seiten wurden neu komprimiert, wobei Feinheiten verloren gehen: Aus { $before } MB wurden { $after } MB. Sehen Sie die Kopie vor dem Signieren an. Das Original bleibt unverändert.
not-shrunk = { $kind ->
        [signed] Die Datei wurde nicht verkleinert, weil das ihre Signaturen zerstören würde.
       *[small] Die Datei wurde nicht verkleinert: Sie hat keine gescannten Bilder, bei denen es sich lohnt.
    }
deed-large = Die Urkunde wird etwa { $size } MB gross. Der elektronische Rechtsverkehr befördert womöglich nicht mehr als { $limit } MB, und eine signierte Datei lässt sich nicht verkleinern. { $kind ->
        [shrunk] Scannen Sie sie schwarzweiss, oder teilen Sie sie auf.
       *[plain] Ist es ein unsignierter Scan, verkleinern Sie ihn zuerst (--shrink).
    }
