//! `glAccum`.

use super::*;

#[test]
fn each_operation_does_its_sum_and_values_may_be_negative_on_the_way() {
    let _context = start();
    glColor4f(0.8, 0.4, 0.2, 1);
    cover();
    glAccum(GL_LOAD, -0.5);
    glAccum(GL_ACCUM, 0.25);
    glAccum(GL_MULT, 2);
    glAccum(GL_ADD, 0.5);
    glAccum(GL_RETURN, 2);
    assert_near(pixel(9, 9), [51, 153, 204, 0]);
}

#[test]
fn only_the_scissor_and_the_colour_mask_apply() {
    let _context = start();
    glClearAccum(0.2, 0.2, 0.2, 0.2);
    glClear(GL_ACCUM_BUFFER_BIT);
    glScissor(1, 0, 1, 1);
    glDepthFunc(GL_NEVER);
    glBlendFunc(GL_ZERO, GL_ZERO);
    for capability in [GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_BLEND] {
        glEnable(capability);
    }
    glColorMask(true, false, true, true);
    glAccum(GL_ADD, 0.4);
    glScissor(0, 0, 2, 1);
    glAccum(GL_RETURN, 1);
    assert_eq!([0, 1, 2].map(|x| pixel(x, 0)), [[51, 0, 51, 51], [153, 0, 153, 153], CLEAR]);
}

#[test]
fn many_small_shares_lose_nothing() {
    let _context = start();
    glColor4ub(1, 100, 254, 255);
    cover();
    glClear(GL_ACCUM_BUFFER_BIT);
    (0..100).for_each(|_| glAccum(GL_ACCUM, 0.01));
    glClear(GL_COLOR_BUFFER_BIT);
    glAccum(GL_RETURN, 1);
    assert_eq!(pixel(0, 0), [1, 100, 254, 255]);
}
