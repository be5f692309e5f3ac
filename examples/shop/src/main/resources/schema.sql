create table product (sku varchar(20) primary key, cents int not null);
create table orders (id uuid primary key, customer varchar(80) not null, cents int not null);
create table attempt (customer varchar(80) not null, cents int not null);
create table refund (order_id uuid not null, cents int not null);
