## Files and batches

file-missing = { $path } existiert nicht. Prüfen Sie den Pfad.
file-unreadable = { $path } ist nicht lesbar ({ $detail }). Prüfen Sie die Rechte und schliessen Sie andere Programme, die darauf zugreifen.
not-writable = { $path } lässt sich nicht schreiben ({ $detail }). Wählen Sie einen anderen Zielordner (--out) oder prüfen Sie die Rechte.
name-reserved = Windows erlaubt den Namen von { $path } nicht. Wählen Sie einen anderen.
disk-full = Für { $path } fehlt der Platz ({ $detail }). Geben Sie Speicher frei. { remedy-rerun }
output-exists = { $path } besteht schon, lässt sich nicht als Ergebnis dieses Auftrags erkennen und wird nie überschrieben. Verschieben Sie die Datei oder wählen Sie einen anderen Zielordner.
output-collision = Das Ergebnis hätte denselben Namen wie jenes von { $path }. Benennen Sie eine Datei um. Liegen sie in verschiedenen Ordnern, hilft auch die Wahl des gemeinsamen Ordners.
input-changed = Die Datei hat sich nach der Prüfung geändert und wurde nicht signiert. Sehen Sie sie an und starten Sie nochmals.
working-copy-missing = Die umgewandelte Kopie im Arbeitsordner fehlt oder wurde verändert. Starten Sie nochmals.
part-missing = Der Datenbank fehlt ein Teil dieser Urkunde; sie wurde wohl aus einer Sicherung wiederhergestellt. Starten Sie nochmals.
earlier-output-missing = Diese Datei wurde schon gesiegelt, doch { $path } fehlt. Holen Sie die Urkunde aus dem Register oder siegeln Sie gegen neue Gebühr (--again).
twin-unfinished = Eine andere Datei dieses Stapels hat denselben Inhalt und wurde nicht fertig. Kümmern Sie sich zuerst um jene.
ghostscript-missing = Nicht installiert und selten nötig: Es wird nur bei Dateien versucht, die Petschaft nicht selbst umwandeln kann.
verapdf-failed = veraPDF ({ $path }) hat kein Ergebnis geliefert: { $detail }. Prüfen Sie die Einstellung documents.verapdf.
signature-too-large = Die Signatur ist grösser als der Platz dafür ({ $detail }). { remedy-report }
internal = In Petschaft ist ein Fehler aufgetreten. { remedy-report }
answer-lost = Das Siegel wurde angefordert, doch die Antwort blieb aus. { remedy-uncertain } Ursache: { $cause }
answer-unusable = Die Antwort des UPReg ergibt keine gültige Urkunde; es wurde keine Datei geschrieben. { remedy-uncertain } Ursache: { $cause }
uncertain-before = Für diesen Inhalt ({ $name }) wurde am { $time } ein Siegel angefordert, aber keine Antwort aufbewahrt. { remedy-uncertain }
too-many-uncertain = Mehrere Siegelanfragen nacheinander ergaben keine Urkunde; der Stapel wurde angehalten, um weitere Gebühren zu vermeiden. { $cause }
done-before = Dies ist bereits erledigt; es wurde nichts erneut signiert oder bezahlt.
already-sealed = Die Datei ist bereits gesiegelt; es ist nichts zu tun.
own-output = Dies ist ein früheres Ergebnis von Petschaft. Wählen Sie es einzeln, um es zu bearbeiten.
cancelled = Abgebrochen. Signiertes bleibt erhalten; starten Sie nochmals, um fortzufahren.
declined = Nicht bestätigt; es wurde nichts signiert oder bezahlt. Ein Skript bestätigt mit --yes.
database-error = { $busy ->
        [yes] Ein anderes Programm hält die Datenbank im Arbeitsordner besetzt. Schliessen Sie es, und beginnen Sie neu.
       *[no] Die Datenbank im Arbeitsordner ist nicht verwendbar ({ $detail }). Prüfen Sie Datenträger und Rechte oder spielen Sie eine Sicherung ein. Löschen Sie sie nicht: Sie hält fest, was bezahlt ist.
    }
database-newer = Die Datenbank stammt von einer neueren Version. Aktualisieren Sie Petschaft.
no-inputs = Dort wurde keine PDF-Datei gefunden. Prüfen Sie den Ordner.
cannot-open = Das Öffnen ist fehlgeschlagen ({ $detail }). Öffnen Sie es selbst.
waiting-for-batch = Ein anderer Stapel läuft. Petschaft wartet, bis er fertig ist.
several-signers = Die Urkunden stammen von { $count } Personen. Jede erhält eine eigene Sitzung.
pdfa-tagging = Die Datei nennt PDF/A-Stufe a, ist aber unvollständig getaggt. Für eine Urkunde genügt Stufe b.
pdfa-unicode = { on-page }Text in der Schrift «{ $name }» lässt sich nicht suchen oder kopieren, wie es die genannte PDF/A-Stufe verlangt. Für eine Urkunde genügt Stufe b.
pdfa-verapdf-level = Laut veraPDF erfüllt die Datei Stufe b, was genügt, nicht aber die genannte Stufe: { $detail }.
verbal-sample = Der Wortlaut des Verbals ist das Muster von Petschaft. Prüfen Sie ihn nach Ihrem kantonalen Recht und passen Sie die Vorlage an.
verbal-twice = Die Datei endet schon mit einer Verbalseite von Petschaft und erhält eine zweite.
verbal-value-missing = Der Verbaltext verlangt «{ $name }». Ergänzen Sie die Angabe (--verbal-value).
verbal-value-unused = Der Verbaltext verlangt «{ $name }» nicht; diese Angabe steht deshalb nicht auf der Seite. Prüfen Sie ihren Namen oder die Vorlage.
verbal-no-place = Es ist kein Ort eingestellt; das Verbal nennt den Kanton. Setzen Sie notary.place.
verbal-after-signatures = Nach den Signaturen der Datei wird eine Seite angefügt. Validatoren melden dies bei jenen als spätere Änderung.
repaired = Es wird eine reparierte Kopie verwendet. Das Original bleibt unverändert.
revisions-dropped = Die Validierungsdaten nach der Signatur werden in der gesiegelten Kopie weggelassen.
signing-sealed = Die Datei ist eine gesiegelte Urkunde. Mit einer weiteren Signatur gilt die Kopie bei der Prüfung nicht mehr als solche.
changed-since-shown = Die Datei hat sich seit der Anzeige geändert und wurde neu geprüft. Sehen Sie sie vor dem Signieren an.
sealed-before = Dieser Inhalt wurde schon für { $name } gesiegelt. Jene Urkunde wurde ohne neue Gebühr nochmals geschrieben.
same-content = Der Inhalt gleicht jenem von { $path }; das Ergebnis wurde ohne Gebühr kopiert.
sandbox-failed = Die Übungsumgebung liess sich nicht starten ({ $detail }). Wählen Sie einen leeren Ordner.
