create table Grade (limitOf float(53) not null, primary key (limitOf))
create table Shipment (air numeric(6,2), counted numeric(38,0), entered_reference float(53), entered_value float(53), far float(53), fee numeric(10,2), id integer not null, letter integer, paid float(53), paid_usd float(53), rough numeric(10, 0), shelf float(53), side float(53), tip real, width float(53), DTYPE varchar(31) not null, entered_unit varchar(255), paid_in varchar(255), price varchar(255), pull varchar(255), shown varchar(255), tare varchar(255), weighed varchar(255), primary key (id))
create table Shipment_straps (Shipment_id integer not null, straps float(53))
create table Stamp (upTo varbinary(2000) not null, primary key (upTo))
alter table if exists Shipment_straps add constraint FKoyttbufy9sjd07yke5dlxnr2j foreign key (Shipment_id) references Shipment
insert into Shipment values (21.11, 3000, 1.36077711, 3.0, 1.5, 9.50, 1, 70, 5.0, 5.0, 2, 0.3048, 120.0, 1.25, 25.4, 'Express', 'lb', 'USD', '100.00 JPY', '(1, 2, 3) N', 'km', '2 ± 0.5 g', '1.5 ± 0.1 kg')
insert into Shipment_straps values (1, 0.5)
insert into Grade values (120.0)
insert into Stamp values (X'aced00057372001f6f72672e6d656e737572612e636f72652e53657269616c5175616e7469747900000000000000010c00007870779f010007646563696d616c0000008caced00057372001a6f72672e6d656e737572612e6170692e53657269616c556e697400000000000000010c00007870775a010200046772616d00000100046d6173730001310006312f31303030000100013000013000056772616d730001670000000400066772616d6d6500076772616d6d65730002676d0003676d7300000000000007444543494d414c78000002323078')
