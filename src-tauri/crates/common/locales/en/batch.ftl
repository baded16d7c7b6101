## Files and batches

file-missing = { $path } does not exist. Check the path.
file-unreadable = { $path } cannot be read ({ $detail }). Check its permissions, and close other programs that use it.
not-writable = { $path } cannot be written ({ $detail }). Choose another output folder (--out), or check the permissions.
name-reserved = Windows does not allow the name of { $path }. Choose another.
disk-full = There is no room for { $path } ({ $detail }). Free some space. { remedy-rerun }
output-exists = { $path } exists already, cannot be recognised as the result of this order, and is never overwritten. Move it, or choose another output folder.
output-collision = Its output would have the same name as that of { $path }. Rename one of them. If they lie in different folders, giving their common folder helps too.
input-changed = The file changed after it was checked, and was not signed. Look at it, and start again.
working-copy-missing = The converted copy in the home folder is missing or was changed. Start again.
part-missing = The database lacks a part of this deed, most likely as it was restored from a backup. Start again.
earlier-output-missing = This file was sealed before, but { $path } is gone. Get the deed from the register, or seal it for a new fee (--again).
twin-unfinished = Another file in this batch has the same content, and was not finished. See to that one first.
ghostscript-missing = Not installed, and rarely needed: it is only tried on files that Petschaft cannot convert by itself.
verapdf-failed = veraPDF ({ $path }) gave no verdict: { $detail }. Check the setting documents.verapdf.
signature-too-large = The signature is larger than the room for it ({ $detail }). { remedy-report }
internal = Something went wrong within Petschaft. { remedy-report }
answer-lost = The seal was requested, but no answer came. { remedy-uncertain } Cause: { $cause }
answer-unusable = UPReg’s answer does not make a valid deed, so no file was written. { remedy-uncertain } Cause: { $cause }
uncertain-before = A seal for this content ({ $name }) was requested on { $time }, but no answer was kept. { remedy-uncertain }
too-many-uncertain = Several requests for a seal in a row gave no deed, so the batch stopped to avoid further fees. { $cause }
done-before = This was done before; nothing was signed or paid again.
already-sealed = The file is sealed already; nothing needs doing.
own-output = This is an earlier output of Petschaft. To work on it, choose it alone.
cancelled = Cancelled. What is signed is kept; start again to go on.
declined = Not confirmed, so nothing was signed or paid. A script confirms with --yes.
database-error = { $busy ->
        [yes] Another program is holding the database in the home folder. Close it, and start again.
       *[no] The database in the home folder cannot be used ({ $detail }). Check the disk and the permissions, or restore a backup. Do not delete it: it records what was paid.
    }
database-newer = The database was written by a later version of Petschaft. Update Petschaft.
no-inputs = No PDF file was found there. Check the folder.
cannot-open = It could not be opened ({ $detail }). Open it yourself.
waiting-for-batch = Another batch is running. Waiting for it to end.
several-signers = The deeds are by { $count } signers. Each signer’s deeds get a session of their own.
pdfa-tagging = The file claims PDF/A level a, but its tagging is incomplete. Level b is enough for a deed.
pdfa-unicode = { on-page }Text in the font “{ $name }” cannot be searched or copied, as the claimed PDF/A level requires. Level b is enough for a deed.
pdfa-verapdf-level = By veraPDF, the file meets level b, which is enough, but not the level that it claims: { $detail }.
verbal-sample = The Verbal’s wording is Petschaft’s sample. Check it against your canton’s law, and edit the template.
verbal-twice = The file already ends with a Verbal page by Petschaft, and gets a second one.
verbal-value-missing = The Verbal’s text asks for “{ $name }”. Fill it in (--verbal-value).
verbal-value-unused = The Verbal’s text does not ask for “{ $name }”, so that value is not on the page. Check its name, or the template.
verbal-no-place = No place is set, so the Verbal shows the canton. Set notary.place.
verbal-after-signatures = A page is added after the file’s signatures. Validators will report that as a later change to them.
repaired = A repaired copy is used. The original is unchanged.
revisions-dropped = The validation data after the signature is left out of the sealed copy.
signing-sealed = The file is a sealed deed. With a further signature, the copy no longer verifies as one.
changed-since-shown = The file has changed on disk since it was shown, and was checked again. Look at it before you sign.
sealed-before = This content was sealed before for { $name }. That deed was written again, without a new fee.
same-content = It has the same content as { $path }, so it got a copy of that result, without a fee.
sandbox-failed = The sandbox could not start ({ $detail }). Choose an empty folder.
