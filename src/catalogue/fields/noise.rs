field! { noise {
    tags Domain.Electrical.Noise;

    quantity VoltageSpectralDensity = ElectricPotentialSquared / Frequency {
        VOLT_SQUARED_PER_HERTZ = VOLT^2 / HERTZ;
    }
    quantity CurrentSpectralDensity = CurrentSquared / Frequency {
        AMPERE_SQUARED_PER_HERTZ = AMPERE^2 / HERTZ;
    }
    quantity PowerSpectralDensity = Power / Frequency, same_as Energy {
        WATT_PER_HERTZ = WATT / HERTZ;
    }
    quantity VoltageNoiseDensity = ElectricPotential / sqrt(Frequency) {
        VOLT_PER_ROOT_HERTZ = VOLT / sqrt(HERTZ);
        NANOVOLT_PER_ROOT_HERTZ = NANOVOLT / sqrt(HERTZ);
    }
    quantity CurrentNoiseDensity = Current / sqrt(Frequency) {
        AMPERE_PER_ROOT_HERTZ = AMPERE / sqrt(HERTZ);
        PICOAMPERE_PER_ROOT_HERTZ = PICOAMPERE / sqrt(HERTZ);
    }
}}
