insert into product values ('tea', 450), ('kettle', 3900), ('samovar', 64000);
