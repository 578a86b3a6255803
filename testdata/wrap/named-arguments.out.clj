(m/Text "Your basket is empty"
        .style heading
        .maxLines 2)
