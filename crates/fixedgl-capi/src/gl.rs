//! The `gl*` symbols: the core's entry points, and a stand-in for every other OpenGL command.

/// What happens between the program's call and the entry point, which is nearly always nothing.
macro_rules! before {
    (glViewport($($argument:ident),*)) => {
        #[cfg(target_os = "linux")]
        crate::binding::notice_viewport($($argument),*)
    };
    ($($any_other:tt)*) => {};
}

macro_rules! export_entry_points {
    ($($name:ident => $raw:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name($($argument: $type),*) -> $result {
            before!($name($($argument),*));
            // SAFETY: the program keeps the C contract, which is also the raw function's.
            unsafe { fixedgl::raw::$raw($($argument),*) }
        }
    )*};
}
fixedgl::for_each_entry_point!(export_entry_points);

/// On every system that this library is for, the caller cleans up, so one signature serves all.
macro_rules! export_foreign_commands {
    ($($name:ident)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name() -> usize {
            refuse(stringify!($name))
        }
    )*};
}
fixedgl::for_each_foreign_command!(export_foreign_commands);

// libglvnd exports these too, though the core's copy of the registry lacks them.
#[cfg(target_os = "linux")]
export_foreign_commands! {
    glAsyncCopyBufferSubDataNVX glAsyncCopyImageSubDataNVX glBindANCCaptureStreamBufferNVX
    glBindTransformFeedbackEXT glBufferDataSysmem glClientWaitSemaphoreui64NVX
    glClientWaitSyncValueuiNVX glColor3x glCompressedTexImage3DNV glCompressedTexSubImage3DNV
    glCopyTexSubImage3DNV glCreateProgressFenceNVX glDebugMessageCallbackOES
    glDebugMessageControlOES glDebugMessageInsertOES glDeleteTransformFeedbacksEXT
    glDepthRangeArraydvNV glDepthRangeIndexeddNV glDevtoolsCorrelationIdNVX
    glDevtoolsInvokeStreamedCallbackNVX glDrawMeshNV glFenceValueuiNVX glFramebufferParameteriMESA
    glFramebufferTextureLayerNV glGenTransformFeedbacksEXT glGetCompressedTexImageNV
    glGetDebugMessageLogOES glGetFramebufferParameterivMESA glGetNamedBufferParameteri64vEXT
    glGetObjectLabelOES glGetObjectPtrLabelOES glGetPointervOES glGetQueryObjectui64vNV
    glGetSyncv64NVX glGetTexImageNV glGetTexLevelParameterfvNV glGetTexLevelParameterivNV
    glGetVideoCaptureANCStreamivNVX glGpuSyncAcquireNVX glGpuSyncCreateNVX glGpuSyncDestroyNVX
    glGpuSyncReleaseNVX glIsTransformFeedbackEXT glLoadTransformEXT glMultTransformEXT
    glMultiTexCoord1x glMultiTexCoord1xv glMultiTexCoord2x glMultiTexCoord2xv glMultiTexCoord3x
    glMultiTexCoord3xv glMultiTexCoord4xv glMulticastScissorArrayvNVX glMulticastViewportArrayvNVX
    glMulticastViewportPositionWScaleNVX glNVENCInterOpFunctionNVX glObjectLabelOES
    glObjectPtrLabelOES glPatchParameterfvEXT glPatchParameterfvNV glPatchParameteriNV
    glPauseTransformFeedbackEXT glPopDebugGroupOES glPrimitiveRestart glPushDebugGroupOES
    glQueryCounterNV glResumeTransformFeedbackEXT glSignalSemaphoreui64NVX glTexImage3DNV
    glTexSubImage3DNV glUploadGpuMaskNVX glValidBackBufferHintAutodesk glWaitSemaphoreui64NVX
    glWaitSyncValueuiNVX glWindowBackBufferHintAutodesk
}

#[cold]
#[inline(never)]
fn refuse(name: &'static str) -> usize {
    crate::guard::guard(|| fixedgl::__private::c_abi::foreign_command(name));
    0
}
