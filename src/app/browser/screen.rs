//! The full screen.

/// Marks the page as being presented or not, and asks for the full screen to match. A browser
/// that refuses still shows the large type.
pub fn present(is_presenting: bool) -> Option<()> {
    let document = super::document()?;
    let root = document.document_element()?;
    root.class_list().toggle_with_force("presenting", is_presenting).ok()?;
    if is_presenting && document.fullscreen_enabled() {
        root.request_fullscreen().ok()?;
    } else if is_full() {
        document.exit_fullscreen();
    }
    Some(())
}

pub fn is_full() -> bool {
    super::document().is_some_and(|document| document.fullscreen_element().is_some())
}
