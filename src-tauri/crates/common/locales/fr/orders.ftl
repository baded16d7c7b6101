## Orders and their numbers

sealed-otherwise = Ce fichier a déjà été scellé sous { $name }, mais autrement ({ $detail }). Un nouvel acte coûte un nouvel émolument (--again).
differs-conversion = conversion
differs-language = langue
differs-wording = libellé
differs-place = lieu
differs-notary = nom de l’officier public
differs-visible = signature visible
differs-options = page de verbalisation ou signature visible
namesake-sealed = Le répertoire contient l’acte { $name } sous le même nom de fichier ; rien n’indique s’il provient de ce fichier. Comparez-les. Un nouvel acte coûte un nouvel émolument (--again).
earlier-deed = Le même contenu a déjà été scellé sous { $name } ({ $signer }, { $host }). Ceci sera un acte de plus.
deed-renamed = L’acte a été payé quand le fichier s’appelait encore { $name }. Si sa page de verbalisation cite un nom, c’est celui-là.
description-kept = Le titre et les parties restent inchangés au répertoire. Modifiez-les là (petschaft register amend).
number-taken = Le numéro { $number } appartient déjà à { $name } ; rien n’a été signé ni payé. Le prochain numéro libre est { $next }.
number-kept = Cet acte porte déjà le numéro { $number } et le conserve.
number-on-page = La page de verbalisation du fichier porte déjà le numéro { $number }. Omettez le numéro dans l’ordre.
number-year-closed = Le numéro de la page de verbalisation relève de l’année { $year }, qui est clôturée. Préparez à nouveau l’original.
orders-missing = Le fichier d’ordres est illisible. { $cause }
orders-unreadable = { $path } n’est pas une liste d’ordres ({ $detail }). Enregistrez-la en CSV avec une colonne « file », ou en JSON.
order-value = { $path }, ligne { $line } : « { $value } » ne convient pas à la colonne { $name }. Écrivez : { $allowed }
order-shape = { $path }, ligne { $line }, a plus de cellules que d’en-têtes. Mettez entre guillemets les valeurs qui contiennent le séparateur.
order-column = { $path } a la colonne inconnue « { $name } ». Vouliez-vous dire { $nearest } ? Renommez-la.
order-column-unknown = La colonne inconnue « { $name } » est ignorée.
