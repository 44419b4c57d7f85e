field! { numbers {
    /// A pure number: what is left when the units cancel. It mixes with plain numbers.
    quantity Dimensionless = 1, alias Ratio, tags Domain.Mathematical, prints_in ONE {
        ONE = 1, method dimensionless;
        PERCENT "%" = 1 / 100, plural "percent", names "per cent", symbols "pct";
        PER_MILLE "‰" = 1 / 1000, ascii "permille", names "permil";
        PER_TEN_THOUSAND "‱" = 1e-4, ascii "permyriad", names "basis point";
        PART_PER_MILLION "ppm" = 1e-6;
        PART_PER_BILLION "ppb" = 1e-9;
    }
}}
