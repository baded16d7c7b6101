## Documents that are unfit

file-too-large = The file is larger than 1 GiB. Scan at a lower resolution, or split it.
pdf-empty = The file is empty. { remedy-export }
not-pdf = { $kind ->
        [convertible] This is a picture, not a PDF file. Let Petschaft convert it (--convert).
       *[other] This is not a PDF file. Save the document as PDF/A.
    }
office-document = { $kind ->
        [convertible] This is a Word or other office file, not a PDF. Export it as PDF from its program, or let Petschaft convert it (--convert).
        [no-libreoffice] Converting an office document needs LibreOffice, which was not found. Open the document in its program, and export it as PDF (in Word: File, Save As, PDF).
       *[other] This is a Word or other office file, not a PDF. Open it in its program, and save it as PDF/A.
    }
pdf-truncated = The file is cut off before its end. Copy or download it again.
pdf-broken-xref = The file’s cross-reference table is broken ({ $detail }). Petschaft can work on a repaired copy (--repair).
pdf-broken-signed = The file’s cross-reference table is broken ({ $detail }), and a repair would destroy its signatures. Ask for a sound copy.
pdf-damaged = The PDF is damaged ({ $detail }). { remedy-export }
pdf-encrypted = { $kind ->
        [convertible] The PDF is protected by an owner’s password, but allows changes. Let Petschaft make an unprotected copy (--convert).
        [protected] The PDF is protected, and its author has forbidden changes, so no copy is made. Ask for an original without protection.
       *[other] The PDF is encrypted or password-protected, even if it opens without a password. Use an original without protection. If this file is signed already, that original must be signed again.
    }
pdf-portfolio = The file is a PDF portfolio: its documents are attachments behind a cover page, and a signature would be shown on that cover. Save each document as a file of its own.
pdf-dynamic-form = The file is a dynamic XFA form, which only Adobe’s programs can show; its pages are a mere placeholder. Open it there, print it to a PDF file, and use that.
pdf-certified = The PDF is certified against all changes, so no signature can be added. Ask for a copy that allows signing.
pdf-locked = The signature “{ $field }” has locked the PDF. Ask for a copy that is signed without locking.
pdf-limit = The PDF exceeds a limit of Petschaft ({ $detail }). { remedy-export }
not-pdfa = The file is not in the archive format PDF/A. { remedy-pdfa }
pdfa-part = The file is PDF/A-{ $part }, but deeds must be PDF/A-1 or PDF/A-2. { remedy-pdfa }
pdfa-structure = { $kind ->
        [signature] The signature “{ $name }” is not made as PDF/A requires.
       *[other] The file is not built as PDF/A requires.
    } { remedy-pdfa }
pdfa-trailer-id = The file lacks the identifier that PDF/A requires. { remedy-pdfa }
pdfa-filter = The file is compressed in a way that PDF/A forbids. { remedy-pdfa }
pdfa-metadata = The file’s metadata are not as PDF/A requires. { remedy-pdfa }
pdfa-font = { on-page }{ $kind ->
        [glyph] The font “{ $name }” lacks characters or is wrongly described, which PDF/A forbids.
       *[other] The font “{ $name }” is not embedded, or cannot be read.
    } { remedy-pdfa }
pdfa-colour = { on-page }Colours are not defined as exactly as PDF/A requires. { remedy-pdfa }
pdfa-transparency = { on-page }Transparency is used in a way that PDF/A forbids. { remedy-pdfa }
pdfa-graphics = { on-page }Something is drawn in a way that PDF/A forbids. { remedy-pdfa }
pdfa-action = { on-page }The file holds an action or script that PDF/A forbids. { remedy-pdfa }
pdfa-attachment = { $kind ->
        [unnamed] This PDF/A level does not allow the file’s attachment.
       *[other] This PDF/A level does not allow the attachment “{ $name }”.
    } { $source ->
        [signed] { remedy-pdfa }
       *[other] Remove it, or seal it as a deed of its own.
    }
pdfa-annotation = { on-page }A note, link or form field is hidden, not printable or otherwise against PDF/A. { remedy-pdfa }
pdfa-form = The form’s appearance is left to the viewer, which PDF/A forbids. { remedy-pdfa }
pdfa-layers = The file has layers that this PDF/A level does not allow. { remedy-pdfa }
pdfa-verapdf = veraPDF rejects the file: { $detail }. { remedy-pdfa }
page-not-a4 = Page { $page } measures { $detail }, but the Verbal page must be A4 portrait. Add a Verbal page (--verbal).
verbal-not-blank = The middle third of page { $page } is not blank. { $allowed ->
        [yes] The confirmation will cover it.
       *[no] The confirmation would cover it. Add a Verbal page (--verbal), or allow it to be covered (--cover).
    }
stamp-covers-ink = UPReg puts the confirmation at a place on page { $page } that is not blank. { $allowed ->
        [yes] It covers what is there.
       *[no] No fee was paid. Leave that place free, or allow it to be covered (--cover).
    }
place-unseen = Page { $page } could not be drawn in full, is very dirty or has pale marks, so it is not known whether the confirmation covers anything. { $allowed ->
        [yes] Look at the page.
       *[no] Add a Verbal page (--verbal), or look at the page and allow it (--cover).
    }
text-character = The font has no character { $detail }. Change the template, the name or the file’s name.
text-too-long = The text is too long for the top third of the Verbal page, by { $count ->
        [one] one line
       *[other] { $count } lines
    }. Shorten the template, or move the signature down.
verbal-on-signed = The file holds signatures. With a further page they stay intact for the version that was signed, but validators will report a later change. If you want that, allow it (--verbal-on-signed).
not-signed = The notary’s signature is missing. Sign the file first, or let Petschaft sign it as it seals.
notary-timestamp-missing = The notary’s signature has no valid timestamp. Sign again with a qualified timestamp.
notary-timestamp-unfit = The signature’s timestamp is not good enough for a deed. Sign again. { $cause }
hash-not-allowed = UPReg does not accept signatures made with { $detail }. Sign again with SHA-256.
later-validation-data = Validation data (DSS or a document timestamp) was added after the signature, which UPReg forbids. Petschaft can seal a copy that is cut back to the signed version (--drop-later-revisions).
sealed-but-invalid = The file has a seal, but is not a valid deed. { $cause }
accessibility-lost = The file is accessible (PDF/UA), and will no longer be so in full: what Petschaft adds cannot be tagged in it. This does not affect its validity.
signature-no-room = Page { $page } has no free place for the visible signature, so the signature is not shown. It is valid all the same. A Verbal page has room for it (--verbal).
signature-may-be-hidden = The file’s form asks viewers to redraw its fields, so some will not show the visible signature. It is valid all the same.
signature-field-open = These signature fields stay empty: { $detail }. If somebody else is still to sign there, that must happen first.
pdfa-signature-appearance = The invisible signature “{ $name }” lacks the appearance that PDF/A-1 formally requires. Nothing that is shown is affected. To avoid this, sign visibly or use PDF/A-2.
