field! { light {
    tags Domain.Optical.Photometric;

    base LuminousIntensity = J {
        CANDELA "cd" = SI, prefixes metric(milli);
    }
    quantity LuminousFlux = LuminousIntensity * SolidAngle {
        LUMEN "lm" = CANDELA * STERADIAN, prefixes metric;
    }
    quantity LuminousEnergy = LuminousFlux * Time {
        LUMEN_SECOND = LUMEN * SECOND;
    }
    quantity Illuminance = LuminousFlux / Area {
        LUX "lx" = LUMEN / METRE^2, symbols "lux", prefixes metric;
        FOOTCANDLE "fc" = LUMEN / FOOT^2, names "foot candle";
        PHOT "ph" = LUMEN / CENTIMETRE^2;
    }
    quantity LuminousExposure = Illuminance * Time {
        LUX_SECOND = LUX * SECOND;
    }
    quantity Luminance = LuminousIntensity / Area {
        CANDELA_PER_SQUARE_METRE = CANDELA / METRE^2;
        NIT "nt" = CANDELA_PER_SQUARE_METRE;
        STILB "sb" = CANDELA / CENTIMETRE^2;
        LAMBERT "lambert" = STILB / PI;
        FOOTLAMBERT "ftL" = CANDELA / FOOT^2 / PI, names "foot lambert";
    }
    quantity LuminousEfficacy = LuminousFlux / Power {
        LUMEN_PER_WATT = LUMEN / WATT;
    }

    tags Domain.Optical.Radiometric;

    quantity Irradiance = Power / Area, alias Intensity {
        WATT_PER_SQUARE_METRE = WATT / METRE^2;
    }
    quantity SpectralIrradiance = Irradiance / Length, same_as VolumetricPowerDensity {
        WATT_PER_SQUARE_METRE_NANOMETRE = WATT / (METRE^2 * NANOMETRE);
    }
    quantity RadiantIntensity = Power / SolidAngle {
        WATT_PER_STERADIAN = WATT / STERADIAN;
    }
    quantity Radiance = RadiantIntensity / Area {
        WATT_PER_SQUARE_METRE_STERADIAN = WATT / (METRE^2 * STERADIAN);
    }
    quantity SpectralRadiance = Radiance / Length {
        WATT_PER_CUBIC_METRE_STERADIAN = WATT / (METRE^3 * STERADIAN);
    }
    quantity RadiantExposure = Irradiance * Time, same_as Stiffness {
        JOULE_PER_SQUARE_METRE = JOULE / METRE^2;
        LANGLEY "Ly" = CALORIE / CENTIMETRE^2;
    }
    quantity SpectralFluxDensity = Irradiance / Frequency, same_as Stiffness {
        JANSKY "Jy" = 1e-26 SI, plural "janskys", prefixes metric;
    }
}}
