(POST "/parcels" request :summary "Send one" :return Parcel (check! request) (ok (send! request)))
