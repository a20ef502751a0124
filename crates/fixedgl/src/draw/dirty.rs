//! Dirty flags.

/// What a change of state outdates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dirty(u8);

impl Dirty {
    /// Nothing that drawing depends on.
    pub(crate) const NOTHING: Self = Self(0);
    /// Only the `ObjectUniforms` of later vertices, so that the batch can go on.
    pub(crate) const OBJECT: Self = Self(1);
    /// The shader key, which is looked at again after any of the changes below too.
    pub(crate) const SHADER: Self = Self(2);
    /// State that the driver applies.
    pub(crate) const PIPELINE: Self = Self(4);
    /// The uniform blocks of these names.
    pub(crate) const LIGHTS: Self = Self(8);
    pub(crate) const SCENE: Self = Self(16);
    pub(crate) const COORDINATES: Self = Self(32);
    pub(crate) const TEXTURES: Self = Self(64);
    pub(crate) const ALL: Self = Self(u8::MAX);

    #[inline(always)]
    pub(crate) fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }

    /// Whether pending geometry must be drawn before the change.
    #[inline(always)]
    pub(crate) fn ends_batch(self) -> bool {
        self.0 > Self::OBJECT.0
    }

    /// Clears a flag, and says whether it was set.
    pub(super) fn take(&mut self, flag: Self) -> bool {
        let was_set = self.has(flag);
        self.0 &= !flag.0;
        was_set
    }
}

impl std::ops::BitOr for Dirty {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
