package org.trunkline.assured.internal.certificate;

import org.trunkline.model.Certificate;

/**
 * A design with its certificate.
 *
 * @param usage what its minutes cost
 */
public record CertifiedDesign(ControlledDesign design, Certificate certificate, double usage) {
    public static CertifiedDesign of(ControlledDesign design, Certificate certificate, CaseSampler sampler) {
        return new CertifiedDesign(
                design, certificate, Minutes.estimate(design, sampler).cost());
    }

    /** Whether it is sound, and every stream is shown to meet its target. Inconclusive is not enough. */
    public boolean holds() {
        return design.isSound() && certificate.score().isAllMet();
    }

    public double cost() {
        return design.capacity().cost() + usage;
    }

    public CertifiedDesign with(Certificate other) {
        return new CertifiedDesign(design, other, usage);
    }
}
