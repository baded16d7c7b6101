//! The few things that need `unsafe`.
#![allow(unsafe_code)]

use std::path::Path;
use std::time::Duration;

use cryptoki::context::Function;
use cryptoki::error::{Error, Result, Rv};
use cryptoki::mechanism::Mechanism;
use cryptoki::session::Session;
use cryptoki_sys::{CK_FUNCTION_LIST, CK_MECHANISM, CK_ULONG};

/// `C_Sign` on its own. cryptoki offers it only together with `C_SignInit`, which leaves no room for the login that
/// a key with `CKA_ALWAYS_AUTHENTICATE` needs between the two.
pub(crate) struct RawSign {
    _library: cryptoki_sys::Pkcs11,
    functions: CK_FUNCTION_LIST,
}

impl RawSign {
    pub fn load(path: &Path) -> Result<Self> {
        // SAFETY: cryptoki has loaded this library already, so no further initialiser runs. `C_GetFunctionList`
        // stores a pointer to a list that lives as long as the library, which we keep.
        unsafe {
            let library = cryptoki_sys::Pkcs11::new(path).map_err(Error::LibraryLoading)?;
            let mut list = std::ptr::null_mut();
            let get = library.C_GetFunctionList.as_ref().map_err(|_| Error::NullFunctionPointer)?;
            Rv::from(get(&raw mut list)).into_result(Function::GetFunctionList)?;
            let functions = if list.is_null() { return Err(Error::NullFunctionPointer) } else { list.read_unaligned() };
            Ok(Self { _library: library, functions })
        }
    }

    pub fn start(&self, session: &Session, mechanism: &Mechanism, key: cryptoki::object::ObjectHandle) -> Result<()> {
        let (start, mut mechanism) = (self.functions.C_SignInit, CK_MECHANISM::from(mechanism));
        // SAFETY: the mechanism and its parameters outlive the call.
        let status =
            unsafe { start.ok_or(Error::NullFunctionPointer)?(session.handle(), &raw mut mechanism, key.handle()) };
        Rv::from(status).into_result(Function::SignInit)
    }

    /// One call with ample room: asking for the length first uses up the login on some cards.
    pub fn finish(&self, session: &Session, data: &[u8]) -> Result<Vec<u8>> {
        let (sign, mut data, mut signature) = (self.functions.C_Sign, data.to_vec(), vec![0; 2048]);
        let (data_length, mut length) = (data.len() as CK_ULONG, signature.len() as CK_ULONG);
        let sign = sign.ok_or(Error::NullFunctionPointer)?;
        // SAFETY: both buffers are ours, and as long as we say.
        let status =
            unsafe { sign(session.handle(), data.as_mut_ptr(), data_length, signature.as_mut_ptr(), &raw mut length) };
        Rv::from(status).into_result(Function::Sign)?;
        signature.truncate(length as usize);
        Ok(signature)
    }
}

/// Some modules can be configured through the environment only.
pub(crate) fn set_environment(variables: &[(String, String)]) {
    let is_settable =
        |(name, value): &&(String, String)| !name.is_empty() && !name.contains(['=', '\0']) && !value.contains('\0');
    for (name, value) in variables.iter().filter(is_settable) {
        if std::env::var(name).as_ref() != Ok(value) {
            // SAFETY: Rust's own readers take a lock. A C library reading the environment on another thread at this
            // moment is a risk that we take only when `card.environment` is set, and once, before the module starts.
            unsafe { std::env::set_var(name, value) };
        }
    }
}

/// Ends the process, after giving the modules a moment to close. Call it once all results are saved: a module may
/// hang while it is unloaded.
pub fn exit(status: i32) -> ! {
    std::thread::spawn(move || {
        std::thread::sleep(Duration::from_secs(2));
        // SAFETY: `_exit` touches no memory of ours, and skips the destructors that may be hanging.
        unsafe { libc::_exit(status) }
    });
    crate::worker::finalize();
    std::process::exit(status)
}
