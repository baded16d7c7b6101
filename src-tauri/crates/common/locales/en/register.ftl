## The register

entry-not-sealed = The file has no confirmation from UPReg, so it is not entered. Seal it first.
entry-not-valid = Only a valid deed is entered. { $cause }
entry-exists = This file is in the register already, as { $name }.
entry-number-taken = The Verbal page bears the number { $number }, which another deed has in the register. Enter it as a later version of that deed, if that is what it is.
entry-unknown = The register has no deed “{ $name }”. Name it by number and year, such as 17/2026.
book-ambiguous = It is not clear whose book is meant. Plug in the card, or name the signer (--signer): { $known }
entry-not-covered = No archive timestamp covers deed { $name } yet. Renew the evidence first (petschaft register renew).
reason-missing = A later version needs a reason. Give one.
date-unreadable = “{ $detail }” is not a date. Write 31.12.2026 or 2026-12-31.
copy-missing = The file of deed { $name } is missing: { $path }. Restore it from a backup, or check register.folder.
copy-altered = The file of deed { $name } does not match its hash: { $path }. Restore it from a backup.
remedy-backup = Restore the home folder from a backup, or import the last export into an empty one.
register-damaged = The register’s database is damaged ({ $detail }). { remedy-backup }
log-damaged = The register’s log was altered or cut off at record { $detail }. { remedy-backup }
index-damaged = The register’s index does not match record { $detail } of its log. Export the register, and import it into an empty home folder.
evidence-damaged = The evidence { $detail } is missing or altered. { remedy-backup }
renewal-damaged = The archive timestamp of { $time } does not match the register. { remedy-backup }
renewal-lapsed = An archive timestamp’s certificate expired on { $date }, before it was renewed. Renew the evidence now.
renewal-untrusted = The timestamp cannot serve as evidence, and was not kept. { $cause }
renewal-due = The last archive timestamp’s certificate expires on { $date }. Renew the evidence before then, with a service whose certificate lasts longer.
renewal-uncovered = { $count ->
        [one] One entry is
       *[other] { $count } entries are
    } not yet covered by an archive timestamp.
renewal-current = An archive timestamp covers all deeds. The next renewal is due on { $date }.
renewal-not-needed = The register is empty, so there is nothing to renew.
register-busy = A batch is running. Try again when it has ended.
register-postponed = The deeds are safe, but are not in the register yet; the next run enters them. { $cause }
register-unready = The year stays open while deeds wait to be entered. { $cause }
register-behind = The database is older than the rest of the home folder. The next sealing or search brings it up to date.
register-caught-up = The database lacked the latest changes. They were restored from register.trail.
register-recovered = { $count ->
        [one] One deed was missing from the register, and was entered again from its copy
       *[other] { $count } deeds were missing from the register, and were entered again from their copies
    }, without file name, title and parties. Deeds without a Verbal page by Petschaft may have another number than before.
recovery-incomplete = Records of the log that stay lost: { $count }. They may be of deeds without a copy. Enter those (petschaft register add), and compare the fees with the invoice.
copy-unentered = The copy { $path } is not in the register, and could not be entered. { $cause }
number-differs = Deed { $name } bears the number { $page } on its Verbal page, which another deed has already.
register-not-empty = The register has records already. Import into an empty home folder (--home).
export-damaged = { $path } is missing or does not match its checksum, so nothing was imported. Use a whole export.
year-closed = The year { $year } is closed, and takes no further deeds. Enter it as a later version of one of its deeds, if that is what it is.
year-is-closed = Closed
year-not-over = The year { $year } is not over. Close it in the next.
year-open = The year { $year } has { $count } open number(s): { $deeds }. Finish sealing these deeds, or give the numbers up (--void-open).
register-intact = The register is intact: its log, its evidence and { $count ->
        [one] one entry
       *[other] { $count } entries
    }.
year-deeds = Deeds
year-versions = Later versions
year-numbers = Numbers
year-gaps = Gaps
year-open-numbers = Open numbers
year-void-numbers = Void numbers
year-free-numbers = Numbers free again
year-books = Book
year-fees = Fees
year-uncertain-fees = Possible further fees
year-uncertain = Uncertain requests
year-lost-fees = Invoiced without a deed
fee-unknown = There is no uncertain fee “{ $name }”. Take its ID from the list of fees (petschaft register fees).
fee-charged = On the invoice
fee-not-charged = Not on the invoice
receipt-title = Receipt
receipt-result = Result
receipt-footer = Written by Petschaft { $version } on { $time }. This is a note for the office; UPReg’s invoice is what counts.
column-year = Year
column-number = Number
column-version = Version
column-sealed = Sealed
column-file = File
column-title = Title
column-parties = Parties
column-signer = Notary
column-canton = Canton
column-transaction = UPReg transaction
column-fee = Fee (CHF)
column-remark = Remark
column-hash = SHA-256
column-host = UPReg
logged-enter = { $name } entered
logged-renew = Evidence renewed
logged-close = Year { $name } closed
logged-get = { $name } handed out
logged-evidence = Evidence record of { $name } handed out
logged-export = Register exported
logged-import = Register imported
logged-recover = Register recovered after a loss up to record { $name }
