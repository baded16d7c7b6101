## Orders and their numbers

sealed-otherwise = Diese Datei wurde schon als { $name } gesiegelt, aber anders ({ $detail }). Eine neue Urkunde kostet eine neue Gebühr (--again).
differs-conversion = Umwandlung oder Verkleinerung
differs-language = Sprache
differs-wording = Wortlaut
differs-place = Ort
differs-notary = Name der Urkundsperson
differs-visible = sichtbare Signatur
differs-options = Verbalseite, sichtbare Signatur oder UPReg-System
namesake-sealed = Das Register enthält die Urkunde { $name } mit demselben Dateinamen; ob sie aus dieser Datei entstand, ist nicht festgehalten. Vergleichen Sie beide. Eine neue Urkunde kostet eine neue Gebühr (--again).
deed-unclaimed = Dieses Dokument ist schon als { $name } bezahlt, aus der Datei { $path }. Siegeln Sie statt dieser jene Datei, wo immer sie jetzt liegt, oder holen Sie die Urkunde aus dem Register (petschaft register get) und lassen Sie diese Datei weg; beides ist kostenlos. Eine neue Urkunde kostet eine neue Gebühr (--again).
original-of-unentered = Dieses Dokument ist schon gesiegelt: { $path }. Die Urkunde fehlt im Register; tragen Sie sie ein (petschaft register add), und beginnen Sie neu. Eine neue Urkunde kostet eine neue Gebühr (--again).
answer-waiting = Dieses Dokument ist schon bezahlt. Die Antwort des UPReg gehört zur Datei { $path }, die nicht mehr dort liegt. Siegeln Sie jene Datei, wo immer sie jetzt ist; das ist kostenlos. Ist sie verloren, kostet eine neue Urkunde eine neue Gebühr (--again --retry-uncertain).
earlier-deed = Derselbe Inhalt wurde schon als { $name } gesiegelt ({ $signer }, { $host }). Dies wird eine weitere Urkunde.
deed-renamed = Die Urkunde wurde bezahlt, als die Datei noch { $name } hiess. Ihre Verbalseite nennt diesen Namen, wenn sie einen nennt.
timestamp-of-earlier-service = Der Zeitstempel stammt von einem Dienst, der nicht mehr eingestellt ist. War jener ungeeignet, löschen Sie die signierte Datei und signieren Sie neu.
description-kept = Titel und Parteien im Register bleiben, wie sie sind. Ändern Sie sie dort (petschaft register amend).
found-deed-entered = Diese Urkunde fehlte im Register und ist nun als { $name } eingetragen.
deed-unentered = { $path } ist Ihre Urkunde { $number } und fehlt im Register. Ihre Nummer wird nicht mehr vergeben. Tragen Sie sie ein (petschaft register add).
number-taken = Die Nummer { $number } gehört schon zu { $name }; es wurde nichts signiert oder bezahlt. { $place ->
        [page] Sie steht auf der Verbalseite dieser Datei; beginnen Sie deshalb neu mit dem Original.
       *[order] Die nächste freie ist { $next }.
    }
number-kept = Diese Urkunde hat schon die Nummer { $number } und behält sie.
number-on-page = Die Verbalseite der Datei trägt schon die Nummer { $number }. Lassen Sie die Nummer im Auftrag weg.
verbal-of-other = Die Verbalseite wurde für { $name } vorbereitet, es signiert aber { $signer }. Bereiten Sie das Original für die Person vor, die signiert.
verbal-prepared = Die Datei ist schon mit einer Verbalseite vorbereitet (Nr. { $number }). Verwenden Sie sie ohne weitere Verbalseite oder nehmen Sie das Original.
number-year-closed = Die Nummer der Verbalseite gehört zum Jahr { $year }, das abgeschlossen ist. Bereiten Sie das Original neu vor.
orders-missing = Die Auftragsdatei lässt sich nicht lesen. { $cause }
orders-unreadable = { $path } ist keine Auftragsliste. { $cause }
order-value = { $path }, Zeile { $line }: «{ $value }» passt nicht in die Spalte { $name }. Schreiben Sie: { $allowed }
order-shape = { $path }, Zeile { $line }, hat mehr Zellen als Überschriften. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.
order-column = { $path } hat die unbekannte Spalte «{ $name }». Meinten Sie { $nearest }? Benennen Sie sie um.
order-column-unknown = Die unbekannte Spalte «{ $name }» wird übergangen.
order-number-twice = Die Liste nennt die Nummer { $number } mehr als einmal. Nur die erste Urkunde einer Urkundsperson erhält sie.
order-without-verbal = Die Liste nennt Ort oder Sprache, aber es ist keine Verbalseite bestellt. Ergänzen Sie die Spalte verbal, falls die Urkunde eine erhalten soll.
