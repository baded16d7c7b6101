converted = A PDF/A-2b copy is used. The original is unchanged.
convert-signed = The file is not PDF/A, and converting it would destroy its signatures. Convert the original, and have it signed again.
convert-failed = { $kind ->
        [font] The font “{ $detail }” is not in the file, and no font here can stand in for it. Install it, or have the file exported with its fonts embedded.
        [character] A field or a comment holds the character { $detail }, which Petschaft cannot set. Print the filled form to a PDF file, and use that.
        [picture] The picture is damaged, or of a kind that cannot be taken ({ $detail }). Save it again as JPEG or PNG.
        [fields] The document has fields, such as { $detail }, that LibreOffice would fill in anew. Export it as PDF from its program.
       *[office] LibreOffice could not export the document ({ $detail }). Open it in its own program, and export it as PDF.
    }
convert-changed = A copy would differ from the original in { $kind ->
        [pages] the number or size of its pages
        [text] the text of page { $page }
        [fields] the value of a field
        [annotations] the comments or links of page { $page }
       *[look] the look of page { $page }
    }, so it is not used. Export the file anew from its source, or scan a printout.
convert-differs = { $kind ->
        [top] In the upper third of these pages, the copy’s colours or greys differ from the original’s
        [middle] In the middle third of these pages, the copy’s colours or greys differ from the original’s
        [bottom] In the lower third of these pages, the copy’s colours or greys differ from the original’s
        [smoothing] On these pages, a coarse picture is no longer smoothed, as PDF/A forbids that
       *[unseen] These pages were changed, and could not be drawn in full to compare their look
    }: { $detail }. Look at them before you sign.
convert-fonts = { $kind ->
        [unlike] Fonts were missing from the file, and are not installed. Others stand in for them, with letters of another shape: { $detail }. Read the copy before you sign.
       *[alike] Fonts were missing from the file. The copy has the same ones, or ones with the same measures: { $detail }.
    }
convert-drawn = These fields or comments had no appearance, or an outdated one, and were drawn from their content (with their pages): { $detail }. Look at them before you sign.
convert-field-differs = The field “{ $name }” on page { $page } shows “{ $shown }”, but holds “{ $value }”. The copy shows the former. Check which is right before you sign.
convert-dropped-attachments = The copy lacks { $count ->
        [one] one attachment
       *[other] { $count } attachments
    } of the original, as only PDF/A may be attached: { $detail }.
convert-dropped = { $kind ->
        [hidden] The copy lacks comments or fields that are hidden on the screen
        [media] The copy lacks sound, film or similar media
       *[action] Some links or buttons of the copy do nothing
    }, as PDF/A forbids them. Pages: { $detail }.
convert-layers = The original shows or hides these layers by itself, as when printing: { $detail }. In the copy they stay as they are on opening.
convert-redrawn = Mending was not enough, so Ghostscript has redrawn the file. Its text and look were compared with the original’s; its tags are lost.
convert-office = { $kind ->
        [changes] The document has tracked changes that are neither accepted nor rejected. The copy may show both the old and the new text. Settle them first.
        [comments] The document’s comments are not in the copy.
        [links] The document takes pictures or text from other files. Those were not fetched, so they are missing or as last saved.
        [words] Words of the document are not in the copy, such as: { $detail }. Unless they are hidden on purpose, export it as PDF from its program instead.
       *[layout] LibreOffice has laid out the document, without macros and linked content. Fonts, lines and page breaks can differ from those in your program. Read the copy before you sign.
    }
convert-unlocked = The original is protected by an owner’s password, but allows changes. The copy is not protected.
shrunk = The scanned pages were compressed anew, which loses fine detail: { $before } MB became { $after } MB. Look at the copy before you sign. The original is unchanged.
not-shrunk = { $kind ->
        [signed] The file was not shrunk, as that would destroy its signatures.
       *[small] The file was not shrunk: it has no scanned pictures that would gain by it.
    }
deed-large = The deed will have about { $size } MB. Legal mail may not carry more than { $limit } MB, and a signed file cannot be made smaller. { $kind ->
        [shrunk] Scan it in black and white, or split it.
       *[plain] If it is an unsigned scan, shrink it first (--shrink).
    }
