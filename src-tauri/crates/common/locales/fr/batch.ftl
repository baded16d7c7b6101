## Files and batches

file-missing = { $path } n’existe pas. Vérifiez le chemin.
file-unreadable = { $path } est illisible ({ $detail }). Vérifiez les droits et fermez les programmes qui l’utilisent.
not-writable = Impossible d’écrire { $path } ({ $detail }). Choisissez un autre dossier (--out) ou vérifiez les droits.
name-reserved = Windows n’admet pas le nom de { $path }. Choisissez-en un autre.
disk-full = La place manque pour { $path } ({ $detail }). Libérez de l’espace. { remedy-rerun }
output-exists = { $path } existe déjà, n’est pas reconnu comme le résultat de cet ordre et n’est jamais écrasé. Déplacez-le ou choisissez un autre dossier de sortie.
output-collision = Le résultat aurait le même nom que celui de { $path }. Renommez l’un des deux. S’ils sont dans des dossiers différents, vous pouvez aussi indiquer leur dossier commun.
input-changed = Le fichier a changé après son contrôle et n’a pas été signé. Examinez-le et recommencez.
working-copy-missing = La copie convertie manque dans le dossier de travail ou a été modifiée. Relancez.
part-missing = Il manque une partie de cet acte dans la base de données, sans doute restaurée d’une sauvegarde. Relancez.
earlier-output-missing = Ce fichier a déjà été scellé, mais { $path } a disparu. Reprenez l’acte du répertoire ou scellez-le contre un nouvel émolument (--again).
twin-unfinished = Un autre fichier du lot a le même contenu et n’a pas abouti. Traitez d’abord celui-là.
ghostscript-missing = Non installé, et rarement nécessaire : il n’est essayé que sur les fichiers que Petschaft ne peut pas convertir lui-même.
verapdf-failed = veraPDF ({ $path }) n’a pas rendu de résultat : { $detail }. Vérifiez le réglage documents.verapdf.
signature-too-large = La signature dépasse la place prévue ({ $detail }). { remedy-report }
internal = Une erreur interne s’est produite. { remedy-report }
answer-lost = Le cachet a été demandé, mais la réponse n’est pas arrivée. { remedy-uncertain } Cause : { $cause }
answer-unusable = La réponse de l’UPReg ne donne pas un acte valable ; aucun fichier n’a été écrit. { remedy-uncertain } Cause : { $cause }
uncertain-before = Un cachet a été demandé pour ce contenu ({ $name }) le { $time }, mais aucune réponse n’a été conservée. { remedy-uncertain }
too-many-uncertain = Plusieurs demandes de cachet de suite ont échoué ; le lot s’est arrêté pour éviter d’autres émoluments. { $cause }
done-before = C’est déjà fait ; rien n’a été signé ni payé à nouveau.
already-sealed = Le fichier est déjà scellé ; il n’y a rien à faire.
own-output = C’est un résultat antérieur de Petschaft. Choisissez-le seul pour le traiter.
cancelled = Annulé. Ce qui est signé est conservé ; recommencez pour continuer.
declined = Non confirmé ; rien n’a été signé ni payé. Un script confirme avec --yes.
database-error = { $busy ->
        [yes] Un autre programme occupe la base de données du dossier de travail. Fermez-le, puis recommencez.
       *[no] La base de données du dossier de travail est inutilisable ({ $detail }). Vérifiez le disque et les droits ou restaurez une sauvegarde. Ne la supprimez pas : elle consigne ce qui a été payé.
    }
database-newer = La base de données provient d’une version plus récente. Mettez Petschaft à jour.
no-inputs = Aucun fichier PDF ne s’y trouve. Vérifiez le dossier.
cannot-open = L’ouverture a échoué ({ $detail }). Ouvrez-le vous-même.
waiting-for-batch = Un autre lot est en cours. Petschaft attend qu’il se termine.
several-signers = Les actes proviennent de { $count } signataires. Chacun a sa propre session.
pdfa-tagging = Le fichier annonce le niveau PDF/A a, mais son balisage est incomplet. Le niveau b suffit pour un acte.
pdfa-unicode = { on-page }Le texte en police « { $name } » ne peut être ni cherché ni copié comme l’exige le niveau PDF/A annoncé. Le niveau b suffit pour un acte.
pdfa-verapdf-level = Selon veraPDF, le fichier satisfait au niveau b, ce qui suffit, mais pas au niveau annoncé : { $detail }.
verbal-sample = La formule est l’exemple de Petschaft. Vérifiez-la selon votre droit cantonal et adaptez le modèle.
verbal-twice = Le fichier se termine déjà par une page de verbalisation de Petschaft et en reçoit une seconde.
verbal-value-missing = Le texte de verbalisation demande « { $name } ». Complétez-le (--verbal-value).
verbal-value-unused = Le texte de verbalisation ne demande pas « { $name } » ; cette valeur ne figure donc pas sur la page. Vérifiez son nom ou le modèle.
verbal-no-place = Aucun lieu n’est défini ; la formule indique le canton. Réglez notary.place.
verbal-after-signatures = Une page est ajoutée après les signatures du fichier. Les validateurs la signaleront comme modification ultérieure.
repaired = Une copie réparée est utilisée. L’original reste inchangé.
revisions-dropped = Les données de validation qui suivent la signature sont omises de la copie scellée.
signing-sealed = Le fichier est un acte scellé. Avec une signature de plus, la copie ne sera plus reconnue comme tel.
changed-since-shown = Le fichier a changé depuis son affichage et a été recontrôlé. Examinez-le avant de signer.
sealed-before = Ce contenu a déjà été scellé pour { $name }. Cet acte a été réécrit sans nouvel émolument.
same-content = Son contenu est celui de { $path } ; le résultat a été copié sans émolument.
sandbox-failed = L’environnement d’exercice n’a pas démarré ({ $detail }). Choisissez un dossier vide.
