//! The classic table of materials.
//!
//! The figures are those of Kai Lawonn's lecture "Computer Graphics: Lighting I". Polished copper
//! is from the notes of the course COMP3201, "Introduction to Lighting and Materials".

use crate::args::Integer;
use crate::gl::*;

/// How a surface reflects light.
///
/// ```no_run
/// use fixedgl::prelude::*;
///
/// Material::JADE.apply(GL_FRONT);
///
/// let mut glass = Material::EMERALD;
/// glass.diffuse[3] = 0.5;
/// glass.apply(GL_FRONT_AND_BACK);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// In lower case, with spaces: `"cyan plastic"`.
    pub name: &'static str,
    /// `GL_AMBIENT`.
    pub ambient: [f32; 4],
    /// `GL_DIFFUSE`.
    pub diffuse: [f32; 4],
    /// `GL_SPECULAR`.
    pub specular: [f32; 4],
    /// `GL_SHININESS`, from 0 to 128.
    pub shininess: f32,
}

impl Material {
    /// The material of that name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|material| material.name.eq_ignore_ascii_case(name))
    }

    /// Makes it the material of `GL_FRONT`, `GL_BACK` or `GL_FRONT_AND_BACK`, as four calls of
    /// `glMaterial` would. The emission stays as it is.
    #[track_caller]
    pub fn apply(&self, face: impl Integer) {
        glMaterialfv(face, GL_AMBIENT, &self.ambient);
        glMaterialfv(face, GL_DIFFUSE, &self.diffuse);
        glMaterialfv(face, GL_SPECULAR, &self.specular);
        glMaterialf(face, GL_SHININESS, self.shininess);
    }
}

const fn opaque([red, green, blue]: [f32; 3]) -> [f32; 4] {
    [red, green, blue, 1.0]
}

macro_rules! materials {
    ($($constant:ident $name:literal: $ambient:expr, $diffuse:expr, $specular:expr, $gloss:expr;)*) => {
        impl Material {
            $(
                #[doc = concat!("The material called ", $name, ".")]
                pub const $constant: Self = Self {
                    name: $name,
                    ambient: opaque($ambient),
                    diffuse: opaque($diffuse),
                    specular: opaque($specular),
                    shininess: 128.0 * $gloss,
                };
            )*

            /// The table's 24 in its order (six each of stones, metals, plastics and rubbers), then
            /// polished copper.
            pub const ALL: &[Self] = &[$(Self::$constant),*];
        }
    };
}

// Ambient, diffuse, specular, and shininess as a fraction of 128.
materials! {
    EMERALD "emerald":
        [0.0215, 0.1745, 0.0215], [0.07568, 0.61424, 0.07568], [0.633, 0.727811, 0.633], 0.6;
    JADE "jade":
        [0.135, 0.2225, 0.1575], [0.54, 0.89, 0.63], [0.316228, 0.316228, 0.316228], 0.1;
    OBSIDIAN "obsidian":
        [0.05375, 0.05, 0.06625], [0.18275, 0.17, 0.22525], [0.332741, 0.328634, 0.346435], 0.3;
    PEARL "pearl":
        [0.25, 0.20725, 0.20725], [1.0, 0.829, 0.829], [0.296648, 0.296648, 0.296648], 0.088;
    RUBY "ruby":
        [0.1745, 0.01175, 0.01175], [0.61424, 0.04136, 0.04136], [0.727811, 0.626959, 0.626959], 0.6;
    TURQUOISE "turquoise":
        [0.1, 0.18725, 0.1745], [0.396, 0.74151, 0.69102], [0.297254, 0.30829, 0.306678], 0.1;
    BRASS "brass":
        [0.329412, 0.223529, 0.027451], [0.780392, 0.568627, 0.113725], [0.992157, 0.941176, 0.807843], 0.21794872;
    BRONZE "bronze":
        [0.2125, 0.1275, 0.054], [0.714, 0.4284, 0.18144], [0.393548, 0.271906, 0.166721], 0.2;
    CHROME "chrome":
        [0.25, 0.25, 0.25], [0.4, 0.4, 0.4], [0.774597, 0.774597, 0.774597], 0.6;
    COPPER "copper":
        [0.19125, 0.0735, 0.0225], [0.7038, 0.27048, 0.0828], [0.256777, 0.137622, 0.086014], 0.1;
    GOLD "gold":
        [0.24725, 0.1995, 0.0745], [0.75164, 0.60648, 0.22648], [0.628281, 0.555802, 0.366065], 0.4;
    SILVER "silver":
        [0.19225, 0.19225, 0.19225], [0.50754, 0.50754, 0.50754], [0.508273, 0.508273, 0.508273], 0.4;
    BLACK_PLASTIC "black plastic":
        [0.0, 0.0, 0.0], [0.01, 0.01, 0.01], [0.5, 0.5, 0.5], 0.25;
    CYAN_PLASTIC "cyan plastic":
        [0.0, 0.1, 0.06], [0.0, 0.5098039, 0.5098039], [0.50196078, 0.50196078, 0.50196078], 0.25;
    GREEN_PLASTIC "green plastic":
        [0.0, 0.0, 0.0], [0.1, 0.35, 0.1], [0.45, 0.55, 0.45], 0.25;
    RED_PLASTIC "red plastic":
        [0.0, 0.0, 0.0], [0.5, 0.0, 0.0], [0.7, 0.6, 0.6], 0.25;
    WHITE_PLASTIC "white plastic":
        [0.0, 0.0, 0.0], [0.55, 0.55, 0.55], [0.7, 0.7, 0.7], 0.25;
    YELLOW_PLASTIC "yellow plastic":
        [0.0, 0.0, 0.0], [0.5, 0.5, 0.0], [0.6, 0.6, 0.5], 0.25;
    BLACK_RUBBER "black rubber":
        [0.02, 0.02, 0.02], [0.01, 0.01, 0.01], [0.4, 0.4, 0.4], 0.078125;
    CYAN_RUBBER "cyan rubber":
        [0.0, 0.05, 0.05], [0.4, 0.5, 0.5], [0.04, 0.7, 0.7], 0.078125;
    GREEN_RUBBER "green rubber":
        [0.0, 0.05, 0.0], [0.4, 0.5, 0.4], [0.04, 0.7, 0.04], 0.078125;
    RED_RUBBER "red rubber":
        [0.05, 0.0, 0.0], [0.5, 0.4, 0.4], [0.7, 0.04, 0.04], 0.078125;
    WHITE_RUBBER "white rubber":
        [0.05, 0.05, 0.05], [0.5, 0.5, 0.5], [0.7, 0.7, 0.7], 0.078125;
    YELLOW_RUBBER "yellow rubber":
        [0.05, 0.05, 0.0], [0.5, 0.5, 0.4], [0.7, 0.7, 0.04], 0.078125;
    POLISHED_COPPER "polished copper":
        [0.2295, 0.08825, 0.0275], [0.5508, 0.2118, 0.066], [0.580594, 0.223257, 0.06957], 0.4;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shininess_is_an_exponent_and_no_fraction() {
        assert_eq!(Material::JADE.shininess, 12.8);
        assert_eq!(Material::POLISHED_COPPER.shininess, 51.2);
        assert_eq!(Material::BLACK_RUBBER.shininess, 10.0);
        assert!(Material::ALL.iter().all(|material| (10.0..=128.0).contains(&material.shininess)));
    }

    #[test]
    fn each_is_found_by_its_own_name() {
        assert_eq!(Material::ALL.len(), 25);
        for material in Material::ALL {
            assert_eq!(Material::named(&material.name.to_uppercase()), Some(*material));
        }
        assert_eq!(Material::named("cheese"), None);
    }
}
