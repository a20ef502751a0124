//! Sliders drive a fixed-function scene inside an egui program, which also lists the GL state that
//! differs from the defaults. Drag the teapot to turn it.

mod scene;

use eframe::{egui, egui_glow, glow};
use fixedgl::host::Guest;
use scene::{Color, Scene};
use std::error::Error;
use std::sync::{Arc, Mutex};

/// What the paint callback shares with the program.
struct Legacy {
    guest: Guest,
    changes: Vec<fixedgl::Change>,
}

struct Lab {
    scene: Scene,
    /// `None` once the program is closing.
    legacy: Arc<Mutex<Option<Legacy>>>,
}

impl Lab {
    fn new(host: &eframe::CreationContext) -> Result<Self, Box<dyn Error + Send + Sync>> {
        // To go with the scene, whatever the system prefers.
        host.egui_ctx.set_theme(egui::Theme::Dark);
        let loader = host.get_proc_address.as_deref().ok_or("eframe is not drawing with OpenGL")?;
        // SAFETY: eframe has made its context current, and this is that context's loader.
        let guest = unsafe { Guest::new(loader) }?;
        let legacy = Arc::new(Mutex::new(Some(Legacy { guest, changes: Vec::new() })));
        Ok(Self { scene: Scene::default(), legacy })
    }

    fn view(&mut self, ui: &mut egui::Ui) {
        let (rect, response) = ui.allocate_exact_size(ui.available_size(), egui::Sense::drag());
        self.scene.turn[0] += response.drag_delta().x / 2.0;
        self.scene.turn[1] += response.drag_delta().y / 2.0;

        let (scene, legacy, context) = (self.scene, self.legacy.clone(), ui.ctx().clone());
        let paint = egui_glow::CallbackFn::new(move |info, _painter| {
            let Some(legacy) = &mut *legacy.lock().unwrap() else { return };
            let [width, height] = info.screen_size_px;
            let draw = || {
                scene.draw(rect.aspect_ratio());
                fixedgl::changed_state()
            };
            // SAFETY: egui paints with its context current.
            let changes = unsafe { legacy.guest.draw(width, height, draw) }.unwrap_or_default();
            if changes != legacy.changes {
                legacy.changes = changes;
                context.request_repaint();
            }
        });
        // egui sets the viewport to the rectangle, and the scissor box to what can be seen of it.
        let callback = egui::PaintCallback { rect, callback: Arc::new(paint) };
        ui.painter().with_clip_rect(rect).add(callback);
    }

    fn report(&self, ui: &mut egui::Ui) {
        ui.heading("Changed from the defaults");
        for change in self.legacy.lock().unwrap().iter().flat_map(|legacy| &legacy.changes) {
            ui.add_space(3.0);
            ui.monospace(change.variable().name());
            ui.horizontal_wrapped(|ui| {
                ui.strong(change.current());
                ui.weak(format!("was {}", change.variable().initial()));
            });
        }
    }
}

fn color(ui: &mut egui::Ui, label: &str, color: &mut Color) {
    ui.horizontal(|ui| {
        // OpenGL 1.5's colours are what the screen shows, with no conversion from linear light.
        let mut bytes = color.map(|part| (part * 255.0).round() as u8);
        if ui.color_edit_button_srgb(&mut bytes).changed() {
            *color = bytes.map(|byte| f32::from(byte) / 255.0);
        }
        ui.label(label);
    });
}

fn controls(ui: &mut egui::Ui, scene: &mut Scene) {
    for (index, light) in scene.lights.iter_mut().enumerate() {
        ui.checkbox(&mut light.on, egui::RichText::new(format!("Light {index}")).heading());
        color(ui, "colour", &mut light.color);
        ui.add(egui::Slider::new(&mut light.azimuth, -180.0..=180.0).text("azimuth"));
        ui.add(egui::Slider::new(&mut light.elevation, -90.0..=90.0).text("elevation"));
        ui.checkbox(&mut light.spot, "spotlight");
        ui.add_enabled(
            light.spot,
            egui::Slider::new(&mut light.cutoff, 0.0..=90.0).text("cut-off"),
        );
        ui.separator();
    }
    ui.heading("Material");
    color(ui, "ambient and diffuse", &mut scene.diffuse);
    color(ui, "specular", &mut scene.specular);
    color(ui, "emission", &mut scene.emission);
    ui.add(egui::Slider::new(&mut scene.shininess, 0.0..=128.0).text("shininess"));
    ui.separator();
    ui.heading("Lighting model");
    ui.checkbox(&mut scene.local_viewer, "local viewer");
    ui.checkbox(&mut scene.per_pixel, "for each pixel");
}

impl eframe::App for Lab {
    fn ui(&mut self, ui: &mut egui::Ui, _frame: &mut eframe::Frame) {
        egui::Panel::left("controls").show(ui, |ui| controls(ui, &mut self.scene));
        egui::Panel::right("report").exact_size(330.0).show(ui, |ui| {
            egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| self.report(ui));
        });
        egui::CentralPanel::no_frame().show(ui, |ui| self.view(ui));
    }

    fn on_exit(&mut self, _gl: Option<&glow::Context>) {
        if let Some(legacy) = self.legacy.lock().unwrap().take() {
            // SAFETY: eframe's context is still current.
            _ = unsafe { legacy.guest.destroy() };
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    fixedgl::host::log_to_stderr();
    // egui needs a display. In a headless run, only the scene is drawn and saved.
    if let Some(path) = std::env::var_os("FIXEDGL_SCREENSHOT") {
        let headless = fixedgl_glut::Headless::new(512, 512)?;
        Scene::default().draw(1.0);
        return Ok(headless.save_png(path)?);
    }
    let viewport = egui::ViewportBuilder::default().with_inner_size([1100.0, 620.0]);
    let options = eframe::NativeOptions { viewport, depth_buffer: 24, ..Default::default() };
    Ok(eframe::run_native("lighting lab", options, Box::new(|host| Ok(Box::new(Lab::new(host)?))))?)
}
