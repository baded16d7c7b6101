## The Verbal page's sample wording

template-note = SAMPLE. Check the wording against your canton’s law before you use it.
    The first line is the heading. Lines that start with # are left out. Placeholders:
verbal-closing = No. { $number } · { $place }, { $date }
    The notary: { $notary }
verbal-deed-copy = Electronic copy of a deed
verbal-deed-copy-text = I certify that this electronic copy ({ $file }, pages before this one: { $pages }) agrees with the original deed on paper.
verbal-register-extract = Extract from a public register
verbal-register-extract-text = I certify that this extract ({ $file }, pages before this one: { $pages }) agrees with the entries in the register on this day.
verbal-paper-copy = Certified copy of a paper document
verbal-paper-copy-text = I certify that this electronic copy ({ $file }, pages before this one: { $pages }) agrees with the paper document that was shown to me.
verbal-electronic-copy = Certified copy of an electronic document
verbal-electronic-copy-text = I certify that this copy ({ $file }, pages before this one: { $pages }) agrees with the electronic document that was given to me.
    { $verification }
verbal-handwritten-signature = Certified handwritten signature
verbal-handwritten-signature-text = I certify that the handwritten signature on the document shown here ({ $file }, pages before this one: { $pages }) was made or acknowledged before me by the person named, whose identity I established.
verbal-electronic-signature = Certified electronic signature
verbal-electronic-signature-text = I certify that the electronic signature on this document ({ $file }, pages before this one: { $pages }) was made or acknowledged before me by the person named, whose identity I established.
    { $verification }
verbal-unsigned = The document bears no electronic signature.
verbal-person = Signature of: { $person }
template-questions = { $needed } asks for a value for each deed; put its name in place of the dots. With { $optional }, the line is left out if there is none.
verbal-verified = Result of checking its signatures: { $verdict } ({ $signatures }).
visible-signed-by = Electronically signed by
