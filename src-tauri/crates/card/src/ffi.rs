//! The PKCS#11 calls that we make, all through one function list.
//!
//! cryptoki offers `C_Sign` only together with `C_SignInit`, which leaves no room for the login that a key with
//! `CKA_ALWAYS_AUTHENTICATE` needs between the two. It keeps its list to itself, and p11-kit's proxy gives each caller
//! of `C_GetFunctionList` a module of their own. So cryptoki serves for its types alone.
#![allow(unsafe_code)]

use std::path::Path;
use std::ptr::{null_mut, slice_from_raw_parts_mut};
use std::rc::Rc;

use cryptoki::context::Function;
use cryptoki::error::{Error, Result, Rv, RvError};
use cryptoki::mechanism::Mechanism;
use cryptoki_sys::*;
use secrecy::{ExposeSecret, SecretString};

pub(crate) struct Library {
    functions: CK_FUNCTION_LIST,
    _loaded: libloading::Library,
}

/// A read-only session, which is closed when it is dropped.
pub(crate) struct Session {
    pub library: Rc<Library>,
    pub slot: CK_SLOT_ID,
    handle: CK_SESSION_HANDLE,
}

/// Of one attribute, in bytes, and of one list, in items.
const MAX_LENGTH: CK_ULONG = 1 << 20;
const MAX_OBJECTS: usize = 1024;

/// Calls a function of the list. Each use must keep its pointers valid, and as long as it says, during the call.
macro_rules! call {
    ($library:expr, $field:ident as $name:ident($($argument:expr),*)) => {
        match { $library.functions.$field } {
            #[allow(unused_unsafe)]
            // SAFETY: the library is loaded, and every pointer is to a value of the caller's that outlives the call.
            Some(function) => Rv::from(unsafe { function($($argument),*) }).into_result(Function::$name),
            None => Err(Error::NullFunctionPointer),
        }
    };
}

impl Library {
    pub fn load(path: &Path) -> Result<Self> {
        type Getter = unsafe extern "C" fn(*mut *mut CK_FUNCTION_LIST) -> CK_RV;
        let loaded = open(path)?;
        let mut list = null_mut();
        // SAFETY: that is the function's type in the standard. The list lives as long as the library, which we keep.
        let functions = unsafe {
            Rv::from(loaded.get::<Getter>(b"C_GetFunctionList\0")?(&raw mut list))
                .into_result(Function::GetFunctionList)?;
            if list.is_null() { return Err(Error::NullFunctionPointer) } else { list.read_unaligned() }
        };
        Ok(Self { functions, _loaded: loaded })
    }

    /// For one thread.
    pub fn initialize(&self) -> Result<()> {
        let mut arguments = CK_C_INITIALIZE_ARGS::default();
        match call!(self, C_Initialize as Initialize((&raw mut arguments).cast())) {
            Err(Error::Pkcs11(RvError::CryptokiAlreadyInitialized, _)) => Ok(()),
            started => started,
        }
    }

    pub fn finalize(&self) -> Result<()> {
        call!(self, C_Finalize as Finalize(null_mut()))
    }

    pub fn slots_with_token(&self) -> Result<Vec<CK_SLOT_ID>> {
        list(|slots, length| call!(self, C_GetSlotList as GetSlotList(CK_TRUE, slots, length)))
    }

    pub fn has_token(&self, slot: CK_SLOT_ID) -> Result<bool> {
        let mut info = CK_SLOT_INFO::default();
        call!(self, C_GetSlotInfo as GetSlotInfo(slot, &raw mut info))?;
        Ok(info.flags & CKF_TOKEN_PRESENT != 0)
    }

    pub fn token(&self, slot: CK_SLOT_ID) -> Result<CK_TOKEN_INFO> {
        let mut info = CK_TOKEN_INFO::default();
        call!(self, C_GetTokenInfo as GetTokenInfo(slot, &raw mut info))?;
        Ok(info)
    }

    pub fn mechanisms(&self, slot: CK_SLOT_ID) -> Result<Vec<CK_MECHANISM_TYPE>> {
        list(|mechanisms, length| call!(self, C_GetMechanismList as GetMechanismList(slot, mechanisms, length)))
    }
}

impl Session {
    pub fn open(library: &Rc<Library>, slot: CK_SLOT_ID) -> Result<Self> {
        let mut handle = 0;
        call!(library, C_OpenSession as OpenSession(slot, CKF_SERIAL_SESSION, null_mut(), None, &raw mut handle))?;
        Ok(Self { library: Rc::clone(library), slot, handle })
    }

    pub fn is_logged_in(&self) -> Result<bool> {
        let mut info = CK_SESSION_INFO::default();
        call!(self.library, C_GetSessionInfo as GetSessionInfo(self.handle, &raw mut info))?;
        Ok(![CKS_RO_PUBLIC_SESSION, CKS_RW_PUBLIC_SESSION].contains(&{ info.state }))
    }

    /// Without a PIN, the reader's pad is used.
    pub fn log_in(&self, user: CK_USER_TYPE, pin: Option<&SecretString>) -> Result<()> {
        let pin = pin.map(ExposeSecret::expose_secret);
        let (text, length) = pin.map_or((null_mut(), 0), |pin| (pin.as_ptr().cast_mut(), pin.len() as CK_ULONG));
        call!(self.library, C_Login as Login(self.handle, user, text, length))
    }

    pub fn log_out(&self) -> Result<()> {
        call!(self.library, C_Logout as Logout(self.handle))
    }

    /// The objects of this class; with `mark`, those that have this attribute and value too.
    pub fn find(
        &self,
        class: CK_OBJECT_CLASS,
        mark: Option<(CK_ATTRIBUTE_TYPE, &[u8])>,
    ) -> Result<Vec<CK_OBJECT_HANDLE>> {
        let class = class.to_ne_bytes();
        let wanted = [(CKA_CLASS, &class[..])].into_iter().chain(mark);
        let mut template: Vec<_> =
            wanted.map(|(kind, value)| attribute(kind, std::ptr::from_ref(value).cast_mut())).collect();
        let count = template.len() as CK_ULONG;
        call!(self.library, C_FindObjectsInit as FindObjectsInit(self.handle, template.as_mut_ptr(), count))?;
        let found = self.found();
        let ended = call!(self.library, C_FindObjectsFinal as FindObjectsFinal(self.handle));
        found.and_then(|found| ended.map(|()| found))
    }

    /// None if the object has no such attribute, or keeps it secret.
    pub fn attribute(&self, object: CK_OBJECT_HANDLE, kind: CK_ATTRIBUTE_TYPE) -> Result<Option<Vec<u8>>> {
        let read = |value: *mut [u8]| {
            let mut one = attribute(kind, value);
            match call!(self.library, C_GetAttributeValue as GetAttributeValue(self.handle, object, &raw mut one, 1)) {
                Err(Error::Pkcs11(RvError::AttributeTypeInvalid | RvError::AttributeSensitive, _)) => Ok(None),
                read => read.map(|()| Some(one.ulValueLen).filter(|length| *length <= MAX_LENGTH)),
            }
        };
        let Some(length) = read(slice_from_raw_parts_mut(null_mut(), 0))? else { return Ok(None) };
        let mut value = vec![0; length as usize];
        let Some(length) = read(&raw mut value[..])? else { return Ok(None) };
        value.truncate(length as usize);
        Ok(Some(value))
    }

    pub fn start_signing(&self, mechanism: &Mechanism, key: CK_OBJECT_HANDLE) -> Result<()> {
        let mut mechanism = CK_MECHANISM::from(mechanism);
        call!(self.library, C_SignInit as SignInit(self.handle, &raw mut mechanism, key))
    }

    /// One call with ample room: asking for the length first uses up the login on some cards.
    pub fn sign(&self, mut data: Vec<u8>) -> Result<Vec<u8>> {
        let mut signature = vec![0; 2048];
        let (given, mut length) = (data.len() as CK_ULONG, signature.len() as CK_ULONG);
        call!(self.library, C_Sign as Sign(self.handle, data.as_mut_ptr(), given, signature.as_mut_ptr(), &raw mut length))?;
        signature.truncate(length as usize);
        Ok(signature)
    }

    fn found(&self) -> Result<Vec<CK_OBJECT_HANDLE>> {
        const AT_ONCE: CK_ULONG = 16;
        let mut found = Vec::new();
        while found.len() < MAX_OBJECTS {
            let (mut more, mut count) = ([0; AT_ONCE as usize], 0);
            call!(self.library, C_FindObjects as FindObjects(self.handle, more.as_mut_ptr(), AT_ONCE, &raw mut count))?;
            if count == 0 {
                break;
            }
            found.extend(more.into_iter().take(count as usize));
        }
        Ok(found)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // That fails once the card is gone, and with it the session.
        let _ = call!(self.library, C_CloseSession as CloseSession(self.handle));
    }
}

#[cfg(not(windows))]
fn open(path: &Path) -> Result<libloading::Library> {
    // SAFETY: a card module runs as it likes; the user has chosen to trust it.
    Ok(unsafe { libloading::Library::new(path) }?)
}

/// Windows looks for a DLL's own libraries in its folder only if asked to, and only for a whole path.
#[cfg(windows)]
fn open(path: &Path) -> Result<libloading::Library> {
    use libloading::os::windows::{LOAD_WITH_ALTERED_SEARCH_PATH, Library};
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    // SAFETY: a card module runs as it likes; the user has chosen to trust it.
    Ok(unsafe { Library::load_with_flags(path, LOAD_WITH_ALTERED_SEARCH_PATH) }?.into())
}

fn attribute(kind: CK_ATTRIBUTE_TYPE, value: *mut [u8]) -> CK_ATTRIBUTE {
    CK_ATTRIBUTE { type_: kind, pValue: value.cast(), ulValueLen: value.len() as CK_ULONG }
}

/// Asks for the length, and then for the list, with room for a card that is plugged in between the two.
fn list(get: impl Fn(*mut CK_ULONG, *mut CK_ULONG) -> Result<()>) -> Result<Vec<CK_ULONG>> {
    let mut length = 0;
    get(null_mut(), &raw mut length)?;
    length = length.min(MAX_LENGTH) + 16;
    let mut items = vec![0; length as usize];
    get(items.as_mut_ptr(), &raw mut length)?;
    items.truncate(length as usize);
    Ok(items)
}
