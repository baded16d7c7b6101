## The Verbal page's sample wording

template-note = EXEMPLE. Vérifiez la formule selon votre droit cantonal avant de l’utiliser.
    La première ligne est le titre. Les lignes commençant par # sont omises. Champs :
verbal-closing = No { $number } · { $place }, le { $date }
    L’officier public : { $notary }
verbal-deed-copy = Expédition électronique
verbal-deed-copy-text = J’atteste que la présente expédition électronique ({ $file }, pages précédant celle-ci : { $pages }) est conforme à la minute sur papier.
verbal-register-extract = Extrait d’un registre public
verbal-register-extract-text = J’atteste que le présent extrait ({ $file }, pages précédant celle-ci : { $pages }) est conforme aux inscriptions figurant ce jour au registre.
verbal-paper-copy = Copie légalisée d’un document papier
verbal-paper-copy-text = Je certifie que la présente copie électronique ({ $file }, pages précédant celle-ci : { $pages }) est conforme au document papier qui m’a été présenté.
verbal-electronic-copy = Copie légalisée d’un document électronique
verbal-electronic-copy-text = Je certifie que la présente copie ({ $file }, pages précédant celle-ci : { $pages }) est conforme au document électronique qui m’a été remis.
    { $verification }
verbal-handwritten-signature = Légalisation d’une signature manuscrite
verbal-handwritten-signature-text = Je certifie que la signature manuscrite du document reproduit ici ({ $file }, pages précédant celle-ci : { $pages }) a été apposée ou reconnue devant moi par la personne désignée, dont j’ai établi l’identité.
verbal-electronic-signature = Légalisation d’une signature électronique
verbal-electronic-signature-text = Je certifie que la signature électronique de ce document ({ $file }, pages précédant celle-ci : { $pages }) a été apposée ou reconnue devant moi par la personne désignée, dont j’ai établi l’identité.
    { $verification }
verbal-unsigned = Le document ne porte pas de signature électronique.
verbal-person = Signature de : { $person }
template-questions = { $needed } demande une valeur pour chaque acte ; mettez son nom à la place des points. Avec { $optional }, la ligne est omise s’il n’y en a pas.
verbal-verified = Résultat de la vérification des signatures : { $verdict } ({ $signatures }).
visible-signed-by = Signé électroniquement par
