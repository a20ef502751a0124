//! Dirty flags.

/// What a change of state outdates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dirty(u8);

impl Dirty {
    /// Nothing that drawing depends on.
    pub(crate) const NOTHING: Self = Self(0);
    /// Only the `ObjectUniforms` of later vertices, so that the batch can go on.
    pub(crate) const OBJECT: Self = Self(1);
    /// Only state that the driver applies.
    pub(crate) const PIPELINE: Self = Self(2);
    /// Only the textures that are bound: which they are, their texels and their parameters.
    pub(crate) const BINDINGS: Self = Self(4);
    /// The shader key and what vertices need, which are looked at again after any change below too.
    pub(crate) const SHADER: Self = Self(8);
    /// The uniform blocks of these names.
    pub(crate) const LIGHTS: Self = Self(16);
    pub(crate) const SCENE: Self = Self(32);
    pub(crate) const COORDINATES: Self = Self(64);
    /// The units' switches and environments.
    pub(crate) const TEXTURES: Self = Self(128);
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

    /// Whether it has [`SHADER`](Self::SHADER), or a flag that implies that.
    #[inline(always)]
    pub(crate) fn reaches_shader(self) -> bool {
        self.0 >= Self::SHADER.0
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
