## Orders and their numbers

sealed-otherwise = Ce fichier a déjà été scellé sous { $name }, mais autrement ({ $detail }). Un nouvel acte coûte un nouvel émolument (--again).
differs-conversion = conversion ou réduction
differs-language = langue
differs-wording = libellé
differs-place = lieu
differs-notary = nom de l’officier public
differs-visible = signature visible
differs-options = verbalisation, signature visible ou système UPReg
namesake-sealed = Le répertoire contient l’acte { $name } sous le même nom de fichier ; rien n’indique s’il provient de ce fichier. Comparez-les. Un nouvel acte coûte un nouvel émolument (--again).
deed-unclaimed = Ce document est déjà payé sous { $name }, à partir du fichier { $path }. Scellez plutôt ce fichier-là, où qu’il soit maintenant, ou tirez l’acte du répertoire (petschaft register get) et omettez ce fichier-ci ; c’est gratuit. Un nouvel acte coûte un nouvel émolument (--again).
original-of-unentered = Ce document est déjà scellé : { $path }. L’acte manque au répertoire ; inscrivez-le (petschaft register add), puis recommencez. Un nouvel acte coûte un nouvel émolument (--again).
answer-waiting = Ce document est déjà payé. La réponse de l’UPReg appartient au fichier { $path }, qui n’est plus à sa place. Scellez ce fichier-là, où qu’il soit ; c’est gratuit. S’il est perdu, un nouvel acte coûte un nouvel émolument (--again --retry-uncertain).
earlier-deed = Le même contenu a déjà été scellé sous { $name } ({ $signer }, { $host }). Ceci sera un acte de plus.
deed-renamed = L’acte a été payé quand le fichier s’appelait encore { $name }. Si sa page de verbalisation cite un nom, c’est celui-là.
timestamp-of-earlier-service = L’horodatage provient d’un service qui n’est plus celui des réglages. Si ce service ne convenait pas, supprimez le fichier signé et signez de nouveau.
description-kept = Le titre et les parties restent inchangés au répertoire. Modifiez-les là (petschaft register amend).
found-deed-entered = Cet acte manquait au répertoire ; il y est maintenant inscrit sous { $name }.
deed-unentered = { $path } est votre acte { $number } et manque au répertoire. Son numéro ne sera plus attribué. Inscrivez-le (petschaft register add).
number-taken = Le numéro { $number } appartient déjà à { $name } ; rien n’a été signé ni payé. { $place ->
        [page] Il figure sur la verbalisation de ce fichier : repartez de l’original.
       *[order] Le prochain numéro libre est { $next }.
    }
number-kept = Cet acte porte déjà le numéro { $number } et le conserve.
number-on-page = La page de verbalisation du fichier porte déjà le numéro { $number }. Omettez le numéro dans l’ordre.
verbal-of-other = La verbalisation a été préparée pour { $name }, mais c’est { $signer } qui signe. Préparez l’original pour la personne qui signe.
verbal-prepared = Le fichier est déjà préparé avec une verbalisation (no { $number }). Utilisez-le sans autre verbalisation, ou prenez l’original.
number-year-closed = Le numéro de la page de verbalisation relève de l’année { $year }, qui est clôturée. Préparez à nouveau l’original.
orders-missing = Le fichier d’ordres est illisible. { $cause }
orders-unreadable = { $path } n’est pas une liste d’ordres. { $cause }
order-value = { $path }, ligne { $line } : « { $value } » ne convient pas à la colonne { $name }. Écrivez : { $allowed }
order-shape = { $path }, ligne { $line }, a plus de cellules que d’en-têtes. Mettez entre guillemets les valeurs qui contiennent le séparateur.
order-column = { $path } a la colonne inconnue « { $name } ». Vouliez-vous dire { $nearest } ? Renommez-la.
order-column-unknown = La colonne inconnue « { $name } » est ignorée.
order-number-twice = La liste indique plusieurs fois le numéro { $number }. Seul le premier acte d’un officier public le recevra.
order-without-verbal = La liste indique un lieu ou une langue, mais aucune verbalisation n’est demandée. Ajoutez la colonne verbal si l’acte doit en recevoir une.
