converted = Une copie en PDF/A-2b est utilisée. L’original reste inchangé.
convert-signed = Le fichier n’est pas un PDF/A et sa conversion détruirait ses signatures. Convertissez l’original et faites-le signer à nouveau.
convert-failed = { $kind ->
        [font] La police « { $detail } » manque dans le fichier et aucune police d’ici ne peut la remplacer. Installez-la, ou faites exporter le fichier avec ses polices incorporées.
        [character] Un champ ou un commentaire contient le caractère { $detail }, que Petschaft ne sait pas composer. Imprimez le formulaire rempli dans un fichier PDF et utilisez celui-ci.
        [picture] L’image est endommagée ou d’un type qui ne peut pas être repris ({ $detail }). Enregistrez-la à nouveau en JPEG ou en PNG.
        [fields] Le document a des champs, tels que { $detail }, que LibreOffice remplirait à nouveau. Exportez-le en PDF depuis son programme.
       *[office] LibreOffice n’a pas pu exporter le document ({ $detail }). Ouvrez-le dans son programme et exportez-le en PDF.
    }
convert-changed = Une copie différerait de l’original par { $kind ->
        [pages] le nombre ou le format de ses pages
        [text] le texte de la page { $page }
        [fields] la valeur d’un champ
        [annotations] les commentaires ou les liens de la page { $page }
       *[look] l’aspect de la page { $page }
    } ; elle n’est donc pas utilisée. Exportez à nouveau le fichier depuis sa source, ou numérisez une impression.
convert-differs = { $kind ->
        [top] Dans le tiers supérieur de ces pages, les couleurs ou les gris de la copie diffèrent de l’original
        [middle] Dans le tiers central de ces pages, les couleurs ou les gris de la copie diffèrent de l’original
        [bottom] Dans le tiers inférieur de ces pages, les couleurs ou les gris de la copie diffèrent de l’original
        [smoothing] Sur ces pages, une image grossière n’est plus lissée, car PDF/A l’interdit
       *[unseen] Ces pages ont été modifiées et n’ont pas pu être dessinées entièrement pour la comparaison
    } : { $detail }. Examinez-les avant de signer.
convert-fonts = { $kind ->
        [unlike] Des polices manquaient dans le fichier et ne sont pas installées. D’autres, au dessin différent, les remplacent : { $detail }. Lisez la copie avant de signer.
       *[alike] Des polices manquaient dans le fichier. La copie contient les mêmes, ou des polices de mêmes dimensions : { $detail }.
    }
convert-drawn = Ces champs ou commentaires n’avaient pas d’aspect, ou un aspect périmé, et ont été dessinés d’après leur contenu (avec leur page) : { $detail }. Examinez-les avant de signer.
convert-field-differs = Le champ « { $name } » de la page { $page } affiche « { $shown } », mais contient « { $value } ». La copie affiche le premier. Vérifiez ce qui est juste avant de signer.
convert-dropped-attachments = Il manque à la copie { $count ->
        [one] { $count } pièce jointe
       *[other] { $count } pièces jointes
    } de l’original, car seul du PDF/A peut être joint : { $detail }.
convert-dropped = { $kind ->
        [hidden] Il manque à la copie des commentaires ou des champs masqués à l’écran
        [media] Il manque à la copie des sons, des films ou d’autres médias
       *[action] Certains liens ou boutons de la copie sont sans effet
    }, car PDF/A les interdit. Pages : { $detail }.
convert-layers = L’original affiche ou masque ces calques de lui-même, par exemple à l’impression : { $detail }. Dans la copie, ils restent tels qu’à l’ouverture.
convert-redrawn = Les retouches n’ont pas suffi ; Ghostscript a donc redessiné le fichier. Son texte et son aspect ont été comparés à l’original ; ses balises sont perdues.
convert-office = { $kind ->
        [changes] Le document a des modifications suivies qui ne sont ni acceptées ni refusées. La copie peut montrer l’ancien et le nouveau texte. Réglez-les d’abord.
        [comments] Les commentaires du document ne figurent pas dans la copie.
        [links] Le document reprend des images ou du texte d’autres fichiers. Ils n’ont pas été chargés ; ils manquent donc, ou sont tels qu’au dernier enregistrement.
        [words] Des mots du document manquent dans la copie, tels que : { $detail }. S’ils ne sont pas masqués à dessein, exportez-le plutôt en PDF depuis son programme.
       *[layout] LibreOffice a mis le document en page, sans macros ni contenus liés. Les polices, les lignes et les sauts de page peuvent différer de votre programme. Lisez la copie avant de signer.
    }
convert-unlocked = L’original est protégé par un mot de passe de propriétaire, mais autorise les modifications. La copie n’est pas protégée.
shrunk = Les pages numérisées ont été recompressées, au prix de fins détails : { $before } Mo sont devenus { $after } Mo. Examinez la copie avant de signer. L’original reste inchangé.
not-shrunk = { $kind ->
        [signed] Le fichier n’a pas été réduit, car cela détruirait ses signatures.
       *[small] Le fichier n’a pas été réduit : il n’a pas d’images numérisées qui y gagneraient.
    }
deed-large = L’acte pèsera environ { $size } Mo. La messagerie juridique peut refuser plus de { $limit } Mo, et un fichier signé ne peut plus être réduit. { $kind ->
        [shrunk] Numérisez-le en noir et blanc, ou scindez-le.
       *[plain] S’il s’agit d’une numérisation non signée, réduisez-la d’abord (--shrink).
    }
