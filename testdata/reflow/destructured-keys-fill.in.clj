(let [{:keys [id name customization-colour-code size shape weight]} item] id)
