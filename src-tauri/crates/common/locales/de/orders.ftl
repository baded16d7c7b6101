## Orders and their numbers

sealed-otherwise = Diese Datei wurde schon als { $name } gesiegelt, aber anders ({ $detail }). Eine neue Urkunde kostet eine neue Gebühr (--again).
differs-conversion = Umwandlung
differs-language = Sprache
differs-wording = Wortlaut
differs-place = Ort
differs-notary = Name der Urkundsperson
differs-visible = sichtbare Signatur
differs-options = Verbalseite oder sichtbare Signatur
namesake-sealed = Das Register enthält die Urkunde { $name } mit demselben Dateinamen; ob sie aus dieser Datei entstand, ist nicht festgehalten. Vergleichen Sie beide. Eine neue Urkunde kostet eine neue Gebühr (--again).
earlier-deed = Derselbe Inhalt wurde schon als { $name } gesiegelt ({ $signer }, { $host }). Dies wird eine weitere Urkunde.
deed-renamed = Die Urkunde wurde bezahlt, als die Datei noch { $name } hiess. Ihre Verbalseite nennt diesen Namen, wenn sie einen nennt.
description-kept = Titel und Parteien im Register bleiben, wie sie sind. Ändern Sie sie dort (petschaft register amend).
number-taken = Die Nummer { $number } gehört schon zu { $name }; nichts wurde signiert oder bezahlt. Die nächste freie ist { $next }.
number-kept = Diese Urkunde hat schon die Nummer { $number } und behält sie.
number-on-page = Die Verbalseite der Datei trägt schon die Nummer { $number }. Lassen Sie die Nummer im Auftrag weg.
number-year-closed = Die Nummer der Verbalseite gehört zum Jahr { $year }, das abgeschlossen ist. Bereiten Sie das Original neu vor.
orders-missing = Die Auftragsdatei lässt sich nicht lesen. { $cause }
orders-unreadable = { $path } ist keine Liste von Aufträgen ({ $detail }). Speichern Sie sie als CSV mit einer Spalte «file» oder als JSON.
order-value = { $path }, Zeile { $line }: «{ $value }» passt nicht in die Spalte { $name }. Schreiben Sie: { $allowed }
order-shape = { $path }, Zeile { $line }, hat mehr Zellen als Überschriften. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.
order-column = { $path } hat die unbekannte Spalte «{ $name }». Meinten Sie { $nearest }? Benennen Sie sie um.
order-column-unknown = Die unbekannte Spalte «{ $name }» wird übergangen.
